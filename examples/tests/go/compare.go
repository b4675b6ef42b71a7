// Compares `lex go --json` with go/scanner, on every Go file under the given folders.
//
// Usage: go run compare.go LEX FOLDER...
//
// Tokens are compared by class and offset, and by text where go/scanner keeps it. Files in which
// go/scanner finds an error are counted and left out. It needs Go 1.21 or later. Before 1.20,
// go/scanner put an automatic semicolon before a comment that ends the line.
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/scanner"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

type lexeme struct {
	Kind  string
	Text  string
	Start int
}

var classes = map[token.Token]string{
	token.IDENT: "Name", token.INT: "Integer", token.FLOAT: "Float", token.IMAG: "Imaginary",
	token.CHAR: "Rune", token.STRING: "String", token.SEMICOLON: "Semicolon",
}

// The tokens that go/scanner finds, and whether it accepts the source.
func expected(source []byte) (tokens []lexeme, ok bool) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(source))
	s.Init(file, source, nil, 0)
	for {
		position, kind, text := s.Scan()
		if kind == token.EOF {
			return tokens, s.ErrorCount == 0
		}
		if text == "" {
			text = kind.String()
		}
		tokens = append(tokens, lexeme{classes[kind], text, file.Offset(position)})
	}
}

// The next token from `lex`, as go/scanner would give it.
func decode(line []byte) (found lexeme) {
	check(json.Unmarshal(line, &found))
	switch found.Kind {
	case "Semicolon":
		// A comment that stands for a semicolon is, to go/scanner, its first line break.
		if found.Text != ";" {
			found.Start += max(strings.Index(found.Text, "\n"), 0)
			found.Text = "\n"
		}
	case "String":
		if found.Text[0] == '`' {
			found.Text = strings.ReplaceAll(found.Text, "\r", "")
		}
	case "Name", "Integer", "Float", "Imaginary", "Rune":
	default:
		found.Kind = ""
	}
	return found
}

func compare(lex, path string) (verdict string, count int) {
	source, err := os.ReadFile(path)
	check(err)
	tokens, ok := expected(source)
	if !ok {
		return "refused by go/scanner", 0
	}
	output, err := exec.Command(lex, "go", "--json", path).Output()
	lines := bytes.Split(output, []byte("\n"))
	lines = lines[:len(lines)-1]
	for index, line := range lines[:min(len(lines), len(tokens))] {
		if found := decode(line); found != tokens[index] {
			fmt.Printf("%s: lex has %+v, go/scanner %+v\n", path, found, tokens[index])
			return "differ", 0
		}
	}
	if err != nil || len(lines) != len(tokens) {
		fmt.Printf("%s: %d tokens for %d, error: %v\n", path, len(lines), len(tokens), err)
		return "differ", 0
	}
	return "agree", len(tokens)
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func main() {
	verdicts, files, tokens := map[string]int{}, 0, 0
	for _, folder := range os.Args[2:] {
		folder, err := filepath.EvalSymlinks(folder)
		check(err)
		check(filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && strings.HasSuffix(path, ".go") {
				verdict, count := compare(os.Args[1], path)
				verdicts[verdict]++
				files, tokens = files+1, tokens+count
			}
			return err
		}))
	}
	fmt.Println(verdicts, "with", tokens, "tokens")
	if verdicts["differ"] > 0 || verdicts["agree"]*10 <= files*9 {
		os.Exit(1)
	}
}
