package allocgrade.intake;

import allocgrade.finding.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's work, unpacked and cleaned.
 *
 * @param sources sorted by path
 * @param attachments sorted by path
 * @param repairs what was put right or left out, a sentence each
 * @param rejection why it cannot be graded, if it cannot
 */
public record HandIn(
    List<SourceFile> sources,
    List<Attachment> attachments,
    List<String> repairs,
    @Nullable Finding rejection) {}
