<w:hdr {{ namespaces }}>
<w:p><w:pPr><w:pStyle w:val="Header"/></w:pPr>
{% if draft %}
{# Word's Remove Watermark command finds the shape by this id. #}
<w:r><w:pict>
<v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" path="m0,0l21600,0m0,21600l21600,21600e"><v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>
<v:shape id="PowerPlusWaterMarkObject{{ number }}" type="#_x0000_t136" o:allowincell="f" fillcolor="#e6e6e6" stroked="f" style="position:absolute;margin-left:0;margin-top:0;width:440pt;height:{{ (560 / draft | length) | int }}pt;rotation:315;z-index:-251657216;mso-position-horizontal:center;mso-position-horizontal-relative:margin;mso-position-vertical:center;mso-position-vertical-relative:margin">
<v:textpath style="font-family:&quot;Arial&quot;;font-size:1pt" string="{{ draft }}"/>
</v:shape>
</w:pict></w:r>
{% endif %}
<w:r><w:t xml:space="preserve">{{ title }}</w:t></w:r>
</w:p>
</w:hdr>
