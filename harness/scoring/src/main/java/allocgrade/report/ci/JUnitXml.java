package allocgrade.report.ci;

import allocgrade.finding.SourceLocation;
import allocgrade.io.HarnessException;
import allocgrade.report.ci.TestCase.Outcome;
import allocgrade.score.Result;
import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A result as JUnit XML, which GitLab, Jenkins and most other CI systems show. It has no times. */
public final class JUnitXml {
  private final XMLStreamWriter xml;
  private final RepositoryPaths paths;

  private JUnitXml(XMLStreamWriter xml, RepositoryPaths paths) {
    this.xml = xml;
    this.paths = paths;
  }

  /** Returns a document with one suite, named {@code suite}, and a test for each criterion. */
  public static String text(String suite, Result result, RepositoryPaths paths) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JUnitXml(xml, paths).writeDocument(suite, TestCase.allOf(result));
      xml.close();
    } catch (XMLStreamException e) {
      throw new HarnessException("cannot write JUnit XML: " + e.getMessage(), e);
    }
    return text + "\n";
  }

  private void writeDocument(String suite, List<TestCase> tests) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    xml.writeStartElement("testsuites");
    xml.writeStartElement("testsuite");
    attribute("name", suite);
    attribute("tests", Integer.toString(tests.size()));
    attribute("failures", count(tests, Outcome.FAILED));
    attribute("errors", count(tests, Outcome.ERROR));
    attribute("skipped", count(tests, Outcome.SKIPPED));
    for (TestCase test : tests) {
      xml.writeCharacters("\n");
      writeTest(suite, test);
    }
    xml.writeCharacters("\n");
    xml.writeEndDocument();
  }

  private void writeTest(String suite, TestCase test) throws XMLStreamException {
    xml.writeStartElement("testcase");
    attribute("classname", suite);
    attribute("name", test.name());
    SourceLocation location = test.location();
    if (location != null) {
      attribute("file", paths.of(location).orElse(location.path()));
      attribute("line", Integer.toString(location.line()));
    }
    xml.writeStartElement(
        switch (test.outcome()) {
          case PASSED -> "system-out";
          case FAILED -> "failure";
          case SKIPPED -> "skipped";
          case ERROR -> "error";
        });
    if (test.outcome() != Outcome.PASSED) {
      attribute("message", test.summary());
    }
    xml.writeCharacters(legal(test.feedback()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value));
  }

  private static String count(List<TestCase> tests, Outcome outcome) {
    return Long.toString(tests.stream().filter(test -> test.outcome() == outcome).count());
  }

  /** XML 1.0 has no way to write some characters, not even as references. */
  private static String legal(String text) {
    StringBuilder legal = new StringBuilder();
    text.codePoints().forEach(c -> legal.appendCodePoint(isLegal(c) ? c : 0xFFFD));
    return legal.toString();
  }

  private static boolean isLegal(int c) {
    return c == '\t'
        || c == '\n'
        || (c >= ' ' && c < Character.MIN_SURROGATE)
        || (c > Character.MAX_SURROGATE && c != 0xFFFE && c != 0xFFFF);
  }
}
