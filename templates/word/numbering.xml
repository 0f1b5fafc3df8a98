{# Numbering 1 is the chapters', 2 the appendices', and the rest are the lists', in order. #}
{% macro level(index, form, text, start=1, style="", gap="") %}
<w:lvl w:ilvl="{{ index }}"><w:start w:val="{{ start }}"/><w:numFmt w:val="{{ form }}"/>
{% if style %}<w:pStyle w:val="{{ style }}"/>{% endif %}
{% if gap %}<w:suff w:val="{{ gap }}"/>{% endif %}
<w:lvlText w:val="{{ text }}"/><w:lvlJc w:val="left"/>{{ caller() }}</w:lvl>
{% endmacro %}
{% set linked = 0 if document.style == "memo" else 3 if document.style == "research-document" else 2 %}
<w:numbering {{ namespaces }}>
{% for first, form in [("%1", "decimal"), (appendix, "upperLetter")] %}
{% set chapters = loop.first %}
<w:abstractNum w:abstractNumId="{{ loop.index }}"><w:multiLevelType w:val="multilevel"/>
{% for text in [first, "%1.%2", "%1.%2.%3"] %}
{% set spaced = loop.first and not chapters %}
{% set indent = 0 if spaced else [420, 600, 700][loop.index0] %}
{% call level(loop.index0, form if loop.first else "decimal", text, style="Heading" ~ loop.index if chapters and loop.index <= linked else "", gap="space" if spaced else "") %}
<w:pPr><w:ind w:left="{{ indent }}" w:hanging="{{ indent }}"/></w:pPr>
{% endcall %}
{% endfor %}
</w:abstractNum>
{% endfor %}
{% for start in lists %}
<w:abstractNum w:abstractNumId="{{ loop.index + 2 }}"><w:multiLevelType w:val="hybridMultilevel"/>
{% for index in range(9) %}
{% call level(index, "bullet" if start is none else "decimal", "•" if start is none else "%" ~ (index + 1) ~ ".", 1 if start is none else start) %}
<w:pPr><w:ind w:left="{{ 400 * (index + 1) }}" w:hanging="300"/></w:pPr>
{% endcall %}
{% endfor %}
</w:abstractNum>
{% endfor %}
{% for number in range(1, lists | length + 3) %}
<w:num w:numId="{{ number }}"><w:abstractNumId w:val="{{ number }}"/></w:num>
{% endfor %}
</w:numbering>
