<#-- Inline SVG. Shapes lie in a box that is stretched to the page's width; text lies outside it. -->

<#-- The texture of inactive banks. A page that shows a heap calls this once. -->
<#macro textures>
<svg class="defs" aria-hidden="true"><pattern id="off" width="2000" height="4" patternUnits="userSpaceOnUse"><path class="stripe" d="M0 2H2000"/></pattern></svg>
</#macro>

<#-- What one operation read and wrote. Each row marks its bytes under the strip. -->
<#macro accesses a open>
<details class="accesses"<#if open> open</#if>><summary>${a.summary}</summary><ol>
<#list a.rows as row><li class="${row.kind}<#if row.suspected> suspected</#if>"><p><code>${row.code}</code><small>${row.calls}</small></p><#rt>
<div><svg aria-hidden="true" viewBox="0 0 1000 24" preserveAspectRatio="none"><path class="track" d="${row.memory}"/><path class="mark" d="${row.path}"/></svg><#t>
<b>${row.kind}s</b> ${row.bytes}<#if row.content?has_content>: ${row.content}</#if><#if row.suspected> <em>from the first suspect</em></#if></div></li><#lt>
</#list></ol></details>
</#macro>

<#macro heap views>
<#list views as view>
<figure class="heap">
<#if view.title?has_content><figcaption>${view.title}</figcaption></#if>
<#list view.steps as step>
<div class="step<#if step.offence??> faulty</#if>"><p><span class="n"><#if step.operation gt 0>${step.operation}</#if></span> <code>${step.call}</code> <#if step.outcome?has_content><span class="muted">&rarr; ${step.outcome}</span></#if></p>
<svg role="img" aria-label="${step.description}"><svg y="3" height="24" viewBox="0 0 1000 24" preserveAspectRatio="none"><path class="free" d="${step.memory}"/><path class="inactive" d="${step.inactive}"/><path class="payload" d="${step.payload}"/><path class="bookkeeping" d="${step.bookkeeping}"/><path class="bank-edge" d="${step.bankEdges}"/><#if step.offence??><path class="offence" d="${step.offence.path}"/></#if></svg><#rt>
<#list step.labels as label><text class="id" x="${label.x}%" y="19">${label.text}</text></#list><#t>
<#if step.offence??><text class="fault" x="${step.offence.x}%" y="43" <#if step.offence.x gt 50>text-anchor="end" dx="5">${step.offence.text} &#x25B2;<#else>dx="-5">&#x25B2; ${step.offence.text}</#if></text></#if></svg></div>
<#if step.accesses??><@accesses step.accesses step?is_last/></#if>
</#list>
<div class="step axis" aria-hidden="true"><p class="muted">address</p><svg><line x2="100%" y1="1" y2="1"/><#rt>
<#list view.ticks as tick><g<#if !tick.fitsNarrow> class="wide"</#if>><line x1="${tick.x}%" x2="${tick.x}%" y2="7"/><text x="${tick.x}%" y="19"<#if tick.last> text-anchor="end"</#if>>${tick.address}</text></g></#list><#t>
<#list view.folds as x><text class="fold" x="${x}%" y="6">//</text></#list></svg></div>
<#if view?is_last>
<ul class="key" aria-hidden="true">
<li><svg><path class="payload" d="M1 1H21V13H1z"/></svg>payload</li>
<li><svg><path class="free" d="M1 1H21V13H1z"/><path class="bookkeeping" d="M1 4H21V10H1z"/></svg>bookkeeping</li>
<li><svg><path class="free" d="M1 1H21V13H1z"/></svg>free</li>
<#if view.banked><li><svg><path class="free" d="M1 1H21V13H1z"/><path class="inactive" d="M1 1H21V13H1z"/></svg>inactive bank</li>
<li><svg><path class="bank-edge" d="M16 0V14"/></svg>edge of a bank</li></#if>
<#if view.steps?last.offence??><li><svg><path class="offence" d="M1 1H21V13H1z"/></svg>at fault</li></#if>
<#if views?first.folds?has_content><li><b>//</b> drawn shorter</li></#if>
</ul>
</#if>
</figure>
</#list>
</#macro>

<#macro chart title top description span height=100>
<figure class="chart"><figcaption><b>${title}</b> <small>${top}</small></figcaption>
<svg role="img" aria-label="${description}" viewBox="0 0 1000 ${height}" preserveAspectRatio="none"><#nested></svg>
<p class="span" aria-hidden="true"><span>${span.firstOperation}</span><span>operations</span><span>${span.lastOperation}</span></p></figure>
</#macro>

<#macro charts c>
<div class="charts">
<@chart title="Footprint and live bytes" top="dashed and filled; 0 to ${c.topBytes}" span=c description="Footprint and live bytes over time, up to ${c.topBytes} bytes"><path class="area" d="${c.live}V100H0z"/><path class="line dashed" d="${c.footprint}"/></@chart>
<@chart title="Holes" top="between live blocks; 0 to ${c.topHoles}" span=c description="Holes over time, up to ${c.topHoles}"><path class="line" d="${c.holes}"/></@chart>
<#if c.banks??>
<@chart title="Active banks" top="bank 0 at the bottom; up to ${c.banks.most} at once" span=c height=c.banks.rows description="When each bank was active; up to ${c.banks.most} at once"><path class="banks" d="${c.banks.bars}"/></@chart>
</#if>
</div>
</#macro>
