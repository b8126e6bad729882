<#-- The part of a student's page that shows what staff corrected, and their comments on lines. -->
<style>
.note { border-left: 4px solid var(--accent); }
.note .source mark { background: var(--warn-wash); }
.note .source mark i { color: var(--warn); }
.note del, .note ins { text-decoration: none; }
.note del { background: var(--bad-wash); }
.note ins { background: var(--good-wash); }
</style>
<#list staffNotes.mends>
<h2>What staff corrected</h2>
<p>Your hand-in was graded with these changes. Lines with − were yours, and lines with + took their place.</p>
<#items as mend>
<article class="card note mend">
<h3>${mend.path}<#if mend.added> was added</#if></h3>
<#list mend.changes as change>
<figure class="source"><figcaption>Line ${change.line}</figcaption>
<pre tabindex="0"><#list change.removed as line><del><i>−</i>${line}</del></#list><#list change.added as line><ins><i>+</i>${line}</ins></#list></pre>
</figure>
</#list>
</article>
</#items>
</#list>
<#list staffNotes.comments>
<h2>Comments on your code</h2>
<#items as comment>
<article class="card note comment">
<p class="message">${comment.text}</p>
<figure class="source"><figcaption>${comment.path}, line ${comment.line}</figcaption>
<#list comment.source><pre tabindex="0"><#items as line><#if line.blamed><mark><i>▶ ${line.number}</i>${line.text}</mark><#else><span><i>${line.number}</i>${line.text}</span></#if></#items></pre></#list>
</figure>
</article>
</#items>
</#list>
