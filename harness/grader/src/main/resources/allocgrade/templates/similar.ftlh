<#-- The part of the class page that lists hand-ins that look alike. -->
<h2 id="similar">Hand-ins that look alike</h2>
<div class="card">
<p class="muted">This is evidence for staff, and no verdict. Read both before you decide anything. It changes no score.</p>
<ul class="attention" style="max-height: 22rem; overflow-y: auto">
<#list similar.pairs as pair><li><a href="${pair.link}"><bdi>${pair.first}</bdi> and <bdi>${pair.second}</bdi></a><small>${pair.reason?cap_first}.</small></li>
</#list>
</ul>
<p><a href="similar.csv">similar.csv</a> lists <#if similar.count gt similar.pairs?size>all ${similar.count} pairs<#else>the same</#if>.</p>
</div>
