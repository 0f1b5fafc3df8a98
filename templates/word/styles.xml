{% macro font(use) %}<w:rFonts w:ascii="{{ fonts[use] }}" w:hAnsi="{{ fonts[use] }}" w:cs="{{ fonts[use] }}"/>{% endmacro %}
{% macro sans(points, bold=false, colour="") %}
<w:rPr>{{ font("headings") }}{% if bold %}<w:b/>{% endif %}{% if colour %}<w:color w:val="{{ colour }}"/>{% endif %}<w:sz w:val="{{ (points * 2) | int }}"/></w:rPr>
{% endmacro %}
{% macro space(before, after) %}<w:spacing w:before="{{ (before * 20) | int }}" w:after="{{ (after * 20) | int }}"/>{% endmacro %}
{% macro rule(side, eighths, gap=0) %}<w:{{ side }} w:val="single" w:sz="{{ eighths }}" w:space="{{ gap }}" w:color="{{ accent }}"/>{% endmacro %}
{% macro style(id, name, base="Normal", next="", own=false, type="paragraph") %}
<w:style w:type="{{ type }}"{% if own %} w:customStyle="1"{% endif %} w:styleId="{{ id }}"><w:name w:val="{{ name }}"/>
{% if base %}<w:basedOn w:val="{{ base }}"/>{% endif %}{% if next %}<w:next w:val="{{ next }}"/>{% endif %}<w:qFormat/>
{{ caller() }}</w:style>
{% endmacro %}
{% set memo = document.style == "memo" %}
{% set research = document.style == "research-document" %}
{% set leader %}<w:tab w:val="right" w:leader="dot" w:pos="{{ measure }}"/>{% endset %}
<w:styles {{ namespaces }}>
<w:docDefaults>
<w:rPrDefault><w:rPr>{{ font("text") }}<w:sz w:val="22"/><w:lang w:val="{{ language }}"/></w:rPr></w:rPrDefault>
<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
<w:style w:type="character" w:default="1" w:styleId="DefaultParagraphFont"><w:name w:val="Default Paragraph Font"/></w:style>
<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>

{% call style("BodyText", "Body Text") %}<w:pPr><w:spacing w:after="140" w:line="264" w:lineRule="auto"/></w:pPr>{% endcall %}
{% call style("Quote", "Quote", "BodyText") %}<w:pPr><w:ind w:left="440" w:right="440"/></w:pPr>{% endcall %}
{% call style("Bibliography", "Bibliography", "BodyText") %}<w:pPr>{{ space(0, 4) }}<w:ind w:left="360" w:hanging="360"/></w:pPr><w:rPr><w:sz w:val="20"/></w:rPr>{% endcall %}
{% call style("Definition", "Definition", "BodyText", own=true) %}<w:pPr>{{ space(0, 3) }}<w:ind w:left="1560" w:hanging="1560"/></w:pPr>{% endcall %}
{% call style("Code", "Code", own=true) %}<w:pPr>{{ space(0, 7) }}<w:ind w:left="320"/></w:pPr>{{ sans(9.5) }}{% endcall %}
{% call style("ListParagraph", "List Paragraph", "BodyText") %}<w:pPr>{{ space(0, 4) }}</w:pPr>{% endcall %}
{% call style("Equation", "Equation", own=true, next="BodyText") %}<w:pPr>{{ space(3, 9) }}</w:pPr>{% endcall %}
{% call style("Spacer", "Spacer", own=true) %}<w:pPr><w:suppressLineNumbers/><w:spacing w:line="120" w:lineRule="exact"/></w:pPr>{% endcall %}

{% for points, before, after in [(12.5 if memo or research else 14.5, 20, 8), (11.5, 15, 5), (10, 12, 3), (10, 10, 3), (10, 10, 3), (10, 10, 3)] %}
{% set level = loop.index %}
{% call style("Heading" ~ level, "heading " ~ level, next="BodyText") %}
<w:pPr><w:keepNext/><w:keepLines/>
{% if not memo and level <= (3 if research else 2) %}<w:numPr><w:ilvl w:val="{{ level - 1 }}"/><w:numId w:val="1"/></w:numPr>{% endif %}
{% if research and level == 1 %}<w:pBdr>{{ rule("bottom", 4, 3) }}</w:pBdr>{% endif %}
{{ space(before, after) }}<w:outlineLvl w:val="{{ level - 1 }}"/></w:pPr>
<w:rPr>{{ font("headings") }}<w:b/>{% if research and level == 1 %}<w:caps/>{% endif %}<w:color w:val="{{ accent }}"/><w:sz w:val="{{ (points * 2) | int }}"/></w:rPr>
{% endcall %}
{% endfor %}

{% call style("Series", "Series", own=true) %}<w:pPr><w:suppressLineNumbers/>{% if not memo %}<w:pBdr>{{ rule("bottom", 18, 6) }}</w:pBdr>{% endif %}{{ space(0, 6) }}</w:pPr>{{ sans(10, colour=accent) }}{% endcall %}
{% call style("Title", "Title") %}<w:pPr><w:suppressLineNumbers/>{{ space(0 if memo else 110, 6 if memo else 14) }}</w:pPr>{{ sans(18 if memo else 24, true, accent) }}{% endcall %}
{% call style("Subtitle", "Subtitle") %}<w:pPr><w:suppressLineNumbers/>{{ space(0, 8 if memo else 28) }}</w:pPr>{{ sans(11 if memo else 14, colour="454B50") }}{% endcall %}
{% call style("Author", "Author", own=true) %}<w:pPr><w:suppressLineNumbers/>{{ space(5, 1) }}</w:pPr>{{ sans(10 if memo else 11.5) }}{% endcall %}
{% call style("Affiliation", "Affiliation", own=true) %}<w:pPr><w:suppressLineNumbers/>{{ space(0, 2) }}</w:pPr>{{ sans(9, colour="555B60") }}{% endcall %}
{% call style("Imprint", "Imprint", own=true) %}<w:pPr><w:suppressLineNumbers/>{{ space(0, 6) }}</w:pPr>{{ sans(9.5) }}{% endcall %}
{% call style("ImprintFirst", "Imprint First", "Imprint", own=true) %}<w:pPr><w:pBdr>{{ rule("top", 4, 9) }}</w:pBdr>{{ space(120, 6) }}</w:pPr>{% endcall %}

{% call style("TOCHeading", "TOC Heading") %}<w:pPr><w:keepNext/><w:suppressLineNumbers/>{{ space(18, 6) }}</w:pPr>{{ sans(14.5, true, accent) }}{% endcall %}
{% call style("TOC1", "toc 1") %}<w:pPr><w:suppressLineNumbers/><w:tabs><w:tab w:val="left" w:pos="360"/>{{ leader }}</w:tabs>{{ space(5, 2) }}</w:pPr>{{ sans(9, true) }}{% endcall %}
{% call style("TOC2", "toc 2") %}<w:pPr><w:suppressLineNumbers/><w:tabs><w:tab w:val="left" w:pos="880"/>{{ leader }}</w:tabs>{{ space(0, 2) }}<w:ind w:left="360"/></w:pPr>{{ sans(9) }}{% endcall %}
{% call style("TableofFigures", "table of figures") %}<w:pPr><w:suppressLineNumbers/><w:tabs>{{ leader }}</w:tabs>{{ space(0, 3) }}<w:ind w:left="360" w:hanging="360"/></w:pPr>{{ sans(9) }}{% endcall %}

{% call style("Caption", "caption", next="BodyText") %}<w:pPr><w:keepLines/>{{ space(10, 5) }}</w:pPr>{{ sans(9) }}{% endcall %}
{% call style("TableCaption", "Table Caption", "Caption", own=true) %}<w:pPr><w:keepNext/></w:pPr>{% endcall %}
{% call style("FigureCaption", "Figure Caption", "Caption", "BodyText", true) %}<w:pPr>{{ space(5, 13) }}</w:pPr>{% endcall %}
{% call style("Figure", "Figure", own=true) %}<w:pPr><w:keepNext/><w:suppressLineNumbers/>{{ space(10, 0) }}<w:jc w:val="center"/></w:pPr>{% endcall %}
{% call style("TableText", "Table Text", own=true) %}<w:pPr>{{ space(1, 1) }}</w:pPr>{{ sans(8.5) }}{% endcall %}
{% call style("TableNumber", "Table Number", "TableText", own=true) %}<w:pPr><w:jc w:val="right"/></w:pPr>{% endcall %}
{% call style("TableHeading", "Table Heading", "TableText", own=true) %}<w:pPr><w:keepNext/>{{ space(2, 2) }}</w:pPr><w:rPr><w:b/></w:rPr>{% endcall %}
{% call style("TableNote", "Table Note", own=true, next="BodyText") %}<w:pPr><w:keepLines/><w:spacing w:before="80" w:after="240" w:line="264" w:lineRule="auto"/><w:contextualSpacing/></w:pPr>{{ sans(7.5) }}{% endcall %}
{% call style("ReportTable", "Report Table", "TableNormal", own=true, type="table") %}
<w:tblPr><w:tblBorders>{{ rule("top", 8) }}{{ rule("bottom", 8) }}</w:tblBorders>
<w:tblCellMar><w:left w:w="55" w:type="dxa"/><w:right w:w="55" w:type="dxa"/></w:tblCellMar></w:tblPr>
{% endcall %}

{% call style("Header", "header") %}<w:pPr><w:jc w:val="right"/></w:pPr>{{ sans(8, colour="555B60") }}{% endcall %}
{% call style("Footer", "footer") %}<w:pPr><w:jc w:val="center"/></w:pPr>{{ sans(8, colour="555B60") }}{% endcall %}
{% call style("FootnoteText", "footnote text") %}<w:rPr><w:sz w:val="18"/></w:rPr>{% endcall %}
{% call style("FootnoteReference", "footnote reference", "", type="character") %}<w:rPr><w:vertAlign w:val="superscript"/></w:rPr>{% endcall %}
{% call style("LineNumber", "line number", "", type="character") %}{{ sans(7, colour="6B7176") }}{% endcall %}
{% call style("Hyperlink", "Hyperlink", "", type="character") %}<w:rPr><w:color w:val="0B5D94"/></w:rPr>{% endcall %}
{% call style("CaptionLabel", "Caption Label", "", own=true, type="character") %}<w:rPr><w:b/><w:color w:val="{{ accent }}"/></w:rPr>{% endcall %}
{% call style("CodeChar", "Inline Code", "", own=true, type="character") %}<w:rPr>{{ font("headings") }}</w:rPr>{% endcall %}
{% call style("ColourSymbol", "Colour Symbol", "", own=true, type="character") %}<w:rPr><w:rFonts w:ascii="Arial" w:eastAsia="Arial" w:hAnsi="Arial"/><w:sz w:val="14"/></w:rPr>{% endcall %}
</w:styles>
