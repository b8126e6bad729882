<#-- The page of one replayed trace. -->
<#import "/page.ftlh" as p>
<#import "/finding.ftlh" as f>
<#import "/pictures.ftlh" as pictures>
<@p.page title=title>
<@pictures.textures/>
<header>
<p class="muted">Replay</p>
<h1>${title}</h1>
<p><#if findings?has_content><@p.badge "failed" p.count(findings?size, "finding")/><#else><@p.badge "passed" "No findings"/></#if></p>
</header>
<@p.figures run.summary/>
<#list findings>
<h2>What went wrong</h2>
<#items as finding><@f.finding finding/></#items>
</#list>
<#if heap?has_content>
<h2>The heap</h2>
<div class="card<#if run.failed> reproducer</#if>"><@pictures.heap heap/></div>
</#if>
<#if run.charts??>
<h2>Over time</h2>
<div class="card"><@pictures.charts run.charts/></div>
</#if>
<#list holeMaps>
<h2>Hole maps</h2>
<ol><#items as map><li>${map.sizes?join(" ", "no holes")}<#if map.count gt map.sizes?size> and ${map.count - map.sizes?size} more</#if></li></#items></ol>
<#if holeMapCount gt holeMaps?size><p>These are the first ${holeMaps?size} of ${holeMapCount}. The replay's JSON output has them all.</p></#if>
</#list>
</@p.page>
