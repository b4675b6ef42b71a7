// Compares `lex go --json` with go/scanner, on every Go file under the given folders, and
// on seeded jumbles of literals, most of them bad.
//
// Usage: go run compare.go LEX FOLDER...
//
// Tokens are compared by class and offset, and by text where go/scanner keeps it. A literal in which
// go/scanner finds an error must be an error to `lex`, and so no token. Files with other errors are
// counted and left out. It needs Go 1.21 or later. Before 1.20, go/scanner put an automatic
// semicolon before a comment that ends the line.
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/scanner"
	"go/token"
	"io/fs"
	"math/rand"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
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

var outsideLiterals = regexp.MustCompile(`NUL|UTF-|byte order mark|comment|(line|column) number`)

// The language has no `0b2i`, but go/scanner lets it through.
var badImaginary = regexp.MustCompile(`(?i)^0(b.*[2-9]|o.*[89]).*i$`)

// The good tokens that go/scanner finds, how many literals are bad, and whether all else is good.
func expected(source []byte) (tokens []lexeme, bad int, ok bool) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(source))
	ok = true
	s.Init(file, source, func(_ token.Position, message string) {
		ok = ok && !outsideLiterals.MatchString(message)
	}, 0)
	for {
		errors := s.ErrorCount
		position, kind, text := s.Scan()
		if kind == token.EOF || kind == token.ILLEGAL {
			return tokens, bad, ok && kind == token.EOF
		}
		if s.ErrorCount > errors || kind == token.IMAG && badImaginary.MatchString(text) {
			bad++
			continue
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

func compare(lex, path string, source []byte) (verdict string, count int) {
	tokens, bad, ok := expected(source)
	if !ok {
		return "refused by go/scanner", 0
	}
	command, errors := exec.Command(lex, "go", "--json"), bytes.Buffer{}
	command.Stdin, command.Stderr = bytes.NewReader(source), &errors
	output, err := command.Output()
	reported := strings.Count("\n"+errors.String(), "\nerror: ")
	lines := bytes.Split(output, []byte("\n"))
	lines = lines[:len(lines)-1]
	for index, line := range lines[:min(len(lines), len(tokens))] {
		if found := decode(line); found != tokens[index] {
			fmt.Printf("%s: lex has %+v, go/scanner %+v\n", path, found, tokens[index])
			return "differ", 0
		}
	}
	if (err != nil) != (bad > 0) || reported != bad || len(lines) != len(tokens) {
		fmt.Printf("%s: %d tokens for %d, %d errors for %d: %v\n", path, len(lines), len(tokens), reported, bad, err)
		return "differ", 0
	}
	if bad > 0 {
		return "agree, with bad literals", len(tokens)
	}
	return "agree", len(tokens)
}

// Lines that each hold a number or a quoted literal, or an attempt at one.
func jumble(seed int64) []byte {
	random := rand.New(rand.NewSource(seed))
	pick := func(parts ...string) string { return parts[random.Intn(len(parts))] }
	digits := strings.Fields("0 0 1 7 8 _ . e E p + - x o B f i")
	text := strings.Fields(`a é \n \\ \q \377 \400 \x4 \u00e9 \uD800 \U0010FFFF \U00110000`)
	source := ""
	for line := 0; line < 200; line++ {
		start, parts, end := pick("0", "0x", "0b", "0o", "1", ".5"), digits, ""
		if quote := pick("", "", `'`, `"`); quote != "" {
			start, parts, end = quote, append(text, `\'`, `\"`), pick(quote, quote, quote, "", "\\\n")
		}
		source += "a = " + start
		for count := random.Intn(5); count > 0; count-- {
			source += pick(parts...)
		}
		source += end + pick("\n", "\r\n", " // b\n", " +\n", " /* b */\n")
	}
	return []byte(strings.TrimRight(source, pick("", "\r\n")))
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
				source, err := os.ReadFile(path)
				check(err)
				verdict, count := compare(os.Args[1], path, source)
				verdicts[verdict]++
				files, tokens = files+1, tokens+count
			}
			return err
		}))
	}
	const jumbles = 100
	for seed := int64(0); seed < jumbles; seed++ {
		verdict, count := compare(os.Args[1], fmt.Sprint("seed ", seed), jumble(seed))
		verdicts[verdict]++
		tokens += count
	}
	fmt.Println(verdicts, "with", tokens, "tokens")
	if verdicts["differ"] > 0 || verdicts["agree"]*10 <= files*9 || verdicts["agree, with bad literals"] < jumbles {
		os.Exit(1)
	}
}
