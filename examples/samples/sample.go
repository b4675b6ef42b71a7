package main // café

func größe(n int) (s string) {
	for i := 0x_F; i > 07; i-- { /* a
	note */ s += "é\t" + `raw
text` /* here
	too */
	}
	_, c := 1.5e3+2i, '\''
	return
}
