-- PostgreSQL database dump

\restrict key

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);

CREATE DATABASE postgres WITH TEMPLATE = template0 ENCODING = 'UTF8' LOCALE_PROVIDER = libc LOCALE = 'C';

\unrestrict key
\connect postgres
\restrict key

SET statement_timeout = 0;
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);

COMMENT ON DATABASE postgres IS 'default administrative connection database';

CREATE FUNCTION public.f(text) RETURNS text
    LANGUAGE plpgsql
    AS $_$
BEGIN -- it's
    RETURN $1 || $$'$$ || E'\'';
END $_$;

CREATE TABLE public."odd ""name"" é" (
    id integer NOT NULL,
    data jsonb DEFAULT '{"a": "it''s"}'::jsonb,
    bits bytea
);

COMMENT ON TABLE public."odd ""name"" é" IS 'two
lines, a \ and a ''';

CREATE SEQUENCE public."odd ""name"" é_id_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public."odd ""name"" é_id_seq" OWNED BY public."odd ""name"" é".id;

CREATE TABLE public.strings (
    s text
);

CREATE VIEW public.v AS
 SELECT ("odd ""name"" é".data ->> 'a'::text) AS a,
    (("odd ""name"" é".data @> '{}'::jsonb) AND ("odd ""name"" é".data ? 'a'::text)) AS b,
    '01'::"bit" AS c
   FROM public."odd ""name"" é";

ALTER TABLE ONLY public."odd ""name"" é" ALTER COLUMN id SET DEFAULT nextval('public."odd ""name"" é_id_seq"'::regclass);

-- Data for Name: odd "name" é; Type: TABLE DATA; Schema: public; Owner: me

COPY public."odd ""name"" é" (id, data, bits) FROM stdin;
1	{"a": "it's"}	\\x00ff27
2	{"a": "it's"}	\N
\.

-- Data for Name: strings; Type: TABLE DATA; Schema: public; Owner: me

COPY public.strings (s) FROM stdin;

it's
''
"
`
\\
\\'
a\\
C:\\Users
\\.
a\n\\.\nb
\\N
\t
\r\n
$$
$_$ $a$
/* open
*/
-- a
# a
;
\b
é 変数 🦀
 
COPY t FROM stdin;\n
\n\\connect x
\.

SELECT pg_catalog.setval('public."odd ""name"" é_id_seq"', 2, true);

ALTER TABLE ONLY public."odd ""name"" é"
    ADD CONSTRAINT "odd ""name"" é_pkey" PRIMARY KEY (id);

-- PostgreSQL database dump complete

\unrestrict key

