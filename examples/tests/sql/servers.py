"""PostgreSQL and MariaDB for a test. Each runs in a temporary folder, listens only on a socket
there, and is stopped at the end.
"""

import contextlib
import os
import shutil
import subprocess
import tempfile
import time


def run(*command, stdin="", **options):
    arguments = [str(argument) for argument in command]
    done = subprocess.run(arguments, input=stdin.encode(), stdout=subprocess.PIPE, check=True, **options)
    return done.stdout.decode()


@contextlib.contextmanager
def server(command, is_ready, **options):
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL, **options)
    try:
        while subprocess.run(is_ready, capture_output=True).returncode != 0:
            assert process.poll() is None, f"{command[0]} has stopped"
            time.sleep(0.2)
        yield
    finally:
        process.terminate()
        process.wait()


@contextlib.contextmanager
def postgresql(programs):
    """Gives the options with which a client reaches it."""
    with tempfile.TemporaryDirectory() as folder:
        # PostgreSQL refuses to run as root.
        owner = {"cwd": folder, "user": "nobody" if os.geteuid() == 0 else None}
        if owner["user"]:
            shutil.chown(folder, owner["user"])
        run(programs / "initdb", "-D", "data", "-U", "me", "-A", "trust", "-E", "UTF8", "--no-locale", "-N", **owner)
        client = ["-h", folder, "-p", "5432", "-U", "me", "-d", "postgres"]
        command = [programs / "postgres", "-D", "data", "-k", folder, "-p", "5432", "-c", "listen_addresses="]
        with server(command, [programs / "pg_isready", *client], **owner):
            yield client


@contextlib.contextmanager
def mariadb():
    """Gives the options with which a client reaches it."""
    with tempfile.TemporaryDirectory() as folder:
        options = ["--no-defaults", f"--datadir={folder}/data", *(["--user=root"] if os.geteuid() == 0 else [])]
        run("mariadb-install-db", *options, "--auth-root-authentication-method=normal")
        socket = f"--socket={folder}/socket"
        client = ["--no-defaults", socket, "--user=root", "--default-character-set=utf8mb4"]
        command = ["mariadbd", *options, socket, "--skip-networking", f"--pid-file={folder}/pid"]
        with server(command, ["mariadb-admin", *client, "ping"]):
            yield client
