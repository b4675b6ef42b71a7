"""Generated text, for the languages of which packages ship too little.

A language is a table of phrases. `«name»` in a phrase stands for one of the phrases of that name,
`«name*»` for one to six of them, and `«name,»` for one to four with commas between. A file is a run
of `«item»`. Nothing repeats for long, since a branch predictor would learn it.
"""

import functools
import random
import re

SIZE = 1_000_000
HOLE = re.compile("«(\\w+)([*,]?)»")

WORDS = """id name the of type value to data user a key item list count and index is time for size path in
file text order state code error result status total price date title with label group account amount
address message version request source target length parent config number content created product option
customer response category position language quantity reference timestamp permission description""".split()

COMMON = {
    "name": ["«word»", "«word»", "«word»_«word»", "«word»«Word»"],
    "Name": ["«Word»", "«Word»«Word»"],
    "spaced": [" «word»"],
    "prose": ["«Word»«spaced*»", "«Word»«spaced*»«spaced*»"],
    "string": ['"«name»"', '"«word»"', '"«prose»"'],
    "number": ["«integer»", "«integer»", "«integer».«integer»"],
}


def language(file_size, **phrases):
    """A text of `SIZE` bytes, in files of about `file_size`."""
    phrases = {**COMMON, **phrases}

    @functools.cache
    def text():
        # Only `random()` is promised to give the same numbers in every version of Python.
        fraction = random.Random(0).random

        def pick(name):
            if name == "integer":
                return str(int(10 ** (4 * fraction() ** 2)) - 1)
            if name in ("word", "Word"):
                # The first words are the commonest.
                word = WORDS[int(len(WORDS) * fraction() ** 2)]
                return word if name == "word" else word.title()
            return HOLE.sub(fill, phrases[name][int(len(phrases[name]) * fraction())])

        def fill(hole):
            most, separator = {"": (1, ""), "*": (6, ""), ",": (4, ", ")}[hole[2]]
            return separator.join(pick(hole[1]) for _ in range(1 + int(most * fraction())))

        def file():
            parts = bytearray()
            while len(parts) < file_size:
                parts += pick("item").encode()
            return bytes(parts)

        files, size = [], 0
        while size < SIZE:
            files.append(file())
            size += len(files[-1])
        return files

    return text


json = language(
    SIZE,
    item=['{\n«member*»  "id": «integer»\n}\n'],
    member=['  "«name»": «value»,\n', '  "«name»": «value»,\n', '  "«name»": {\n«inner*»    "«word»": «value»\n  },\n'],
    inner=['    "«name»": «value»,\n'],
    value=["«string»", "«string»", '"«prose».\\n«prose»"', "«number»", "«number»", "«flag»", "[«string,»]", "[«number,»]"],
    flag=["true", "false", "null"],
)

css = language(
    50_000,
    item=["«selector,» {\n«declaration*»}\n\n"] * 6 + ["/* «prose» */\n", "@media (min-width: «integer»px) {\n«item»}\n"],
    selector=[".«word»-«word»", ".«word» > «word»", "#«name»", "a:hover", ".«word»[«word»=«string»]"],
    declaration=["  «property»: «value»;\n", "  «property»: «value» «value»;\n", "  --«word»-«word»: «value»;\n"],
    property="color margin padding display width font-size border-radius background-color line-height".split(),
    value=["«number»px", "«number»rem", "«integer»%", "«number»", "none", "«word»", "#f«integer»", "var(--«word»)", "rgb(«integer,»)"],
)

toml = language(
    20_000,
    item=["[«word».«name»]\n«pair*»\n", "[[«word»]]\n«pair*»\n", "# «prose»\n"],
    pair=["«name» = «value»\n"] * 5 + ["«word»-«word» = [\n«element*»]\n", "«name» = { «field,» }\n"],
    element=["    «string»,\n"],
    field=["«word» = «value»"],
    value=["«string»", "«string»", '"«integer».«integer».«integer»"', "«number»", "true", "false", "[«string,»]", "'«name»'"],
)

lelwel = language(
    5_000,
    item=["«name»:\n  «term*»\n«choice*»;\n", "«name»: «term*»;\n", "/// «prose»\n", "token «Name»='«word»' «Name»;\n"],
    choice=["| «term*»\n"],
    term=["«name» ", "«name» ", "«Name» ", "'«word»' ", "',' ", "(«name» «Name»)* ", "[«name»] ", "?«integer» ", "@«word» "],
)

wave = language(
    200,
    item=["«word»-«word»(«value,»)\n"] * 4 + ["// «prose»\n"],
    value=["«string»", "«number»", "«integer»", "true", "none", "some(«value»)", "[«number,»]", "{«field,»}", "ok(«word»)", "'x'"],
    field=["«word»: «value»"],
)

tex = language(
    20_000,
    item=["«sentence*»\n\n", "«sentence*»\n", "\\section{«prose»}\n", "% «prose»\n", "\\begin{equation}\n  «math*»\n\\end{equation}\n"],
    sentence=["«prose»,«spaced*». ", "«prose» $«math*»$«spaced*».\n", "«prose»~\\cite{«word»}. ", "«prose» \\emph{«word»}. "],
    math=["x_{«integer»}", "y^2", " + ", " = ", "\\alpha ", "\\frac{«math»}{«math»}", "f(«math»)", "\\sum_{i=1}^n ", "\\left[«math»\\right]"],
)

partiql = language(
    500,
    item=["SELECT «column,»\nFROM «name» AS «word»«clause*»;\n"] * 3 + ["-- «prose»\n", "INSERT INTO «name» VALUE {«field,»};\n"],
    column=["«word».«name»", "«name»", "«value» AS «name»", "COUNT(*)"],
    clause=["\nWHERE «test»", " AND «test»", " OR «test»", "\nLEFT JOIN «name» ON «test»", "\nORDER BY «name» DESC", " LIMIT «integer»"],
    test=["«word».«name» = «value»", "«name» >= «number»", "«name» IN [«number,»]", "«name» IS NOT NULL"],
    field=["'«name»': «value»"],
    value=["'«prose»'", "'«word»'", "«number»", "«word».«name»", '"«Name»"', "«word»[«integer»]", "true"],
)

twig = language(
    5_000,
    item=["{% block «name» %}\n«line*»{% endblock %}\n\n", "{% if «value» %}\n«line*»{% endif %}\n", "{# «prose» #}\n",
          "{% for «word» in «value» %}\n«line*»{% endfor %}\n"],
    line=['    <div class="«word»-«word»">{{ «value» }}</div>\n', "    <p>«prose».</p>\n", "    {% set «name» = «value» %}\n",
          '    <a href="{{ path(\'«word».«word»\') }}" id="«name»">«prose»</a>\n'],
    value=["«word».«name»", "«name»", "«word».«name»|«word»", "«name» == «integer»", "'«word».«name»'|trans"],
)

flatbuffers = language(
    5_000,
    item=["table «Name» {\n«field*»«field*»}\n\n", "struct «Name» {\n«field*»}\n\n", "enum «Name» : byte { «Name,» }\n\n", "/// «prose»\n"],
    field=["  «name»: «type»;\n", "  «name»: [«type»];\n", "  «name»: «type» = «number»;\n", "  «name»: «type» (id: «integer»);\n", "  // «prose»\n"],
    type=["int", "string", "bool", "float", "ulong", "«Name»", "«Name»"],
)

candid = language(
    5_000,
    item=["type «Name» = record {\n«field*»};\n", "type «Name» = variant {\n«field*»};\n", "service : {\n«method*»}\n", "// «prose»\n"],
    field=["  «name» : «type»;\n"] * 6 + ["  «string» : «type»;\n", "  // «prose»\n"],
    method=["  «name» : («type,») -> («type»);\n", '  "«name»" : () -> («type») query;\n'],
    type=["nat", "nat64", "text", "bool", "principal", "blob", "«Name»", "«Name»", "opt «type»", "vec «type»"],
)

jsonnet = language(
    10_000,
    item=["local «name» = «value»;\n", "local «name»(«name,») = {\n«field*»};\n\n", "// «prose»\n", "local «word» = import '«name».libsonnet';\n"],
    field=["  «name»: «value»,\n", "  «name»: «value»,\n", "  «name»+: { «word»: «value» },\n", "  «name»(«word»):: «value»,\n"],
    value=["'«name»'", "«string»", "«number»", "self.«name»", "$.«word».«name»", "std.«word»(«name,»)", "true", "[«string,»]",
           "if «name» == null then «value» else «value»", "[«word» for «word» in «name»]"],
)

yara = language(
    20_000,
    item=["rule «Name»_«word» {\n  meta:\n«meta*»  strings:\n«pattern*»  condition:\n    «test» and «test»\n}\n\n"] * 3 + ["// «prose»\n"],
    meta=["    «word» = «string»\n", "    «word» = «integer»\n"],
    pattern=["    $«word» = «string»\n", "    $s«integer» = «string» ascii wide\n", "    $«word» = /«word»[0-9]+/ nocase\n"],
    test=["any of them", "uint16(0) == 0x5a4d", "filesize < «integer»KB", "«integer» of ($s*)", "($«word» or #«word» > «integer»)"],
)

sparql = language(
    1,
    item=["«prefix*»SELECT «variable,» WHERE {\n«pattern*»}«modifier»\n"],
    prefix=["PREFIX «word»: <http://example.org/«word»/«word»#>\n"],
    variable=["?«name»"],
    pattern=["  ?«word» «word»:«name» «term» .\n"] * 3 + ["  ?«word» a «word»:«Name» .\n", "  OPTIONAL {\n  «pattern»  }\n",
             "  FILTER (?«word» > «number»)\n", "  # «prose»\n"],
    term=["?«name»", "?«name»", "«word»:«Name»", "«string»@en", "«number»"],
    modifier=["", "\nLIMIT «integer»", "\nORDER BY DESC(?«word»)", "\nGROUP BY ?«word»"],
)
