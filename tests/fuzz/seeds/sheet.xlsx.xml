<a><si><t>x</t></si><si><t>Towel &amp; hem</t></si>
<fills><fill><patternFill patternType="solid"><fgColor rgb="FF102030" tint="0.1"/></patternFill></fill>
<fill><patternFill patternType="solid"><fgColor indexed="9"/></patternFill></fill></fills>
<cellXfs><xf fillId="0"/><xf fillId="1"/></cellXfs>
<row r="1"><c r="A1" t="s"><v>1</v></c></row><row><c/><c><v>1</v></c><c><v>2</v></c></row>
<row><c><v>1</v></c><c s="0"/><c s="1" t="b"><v>0</v></c></row>
<row><c><v>2</v></c><c r="C4" s="0" t="s"><v>0</v></c></row></a>
