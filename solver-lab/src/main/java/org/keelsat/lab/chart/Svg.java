package org.keelsat.lab.chart;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** One picture. Texts are escaped, so it may stand in a file of its own or within a page. */
final class Svg {
  private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter xml;

  private interface Step {
    void write() throws XMLStreamException;
  }

  Svg(int width, int height, String description) {
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException(impossible);
    }
    open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height,
        "role",
        "img",
        "aria-label",
        description,
        "font-family",
        "sans-serif",
        "font-size",
        12);
    open("rect", "width", width, "height", height, "fill", "#fff").close();
  }

  /** Returns a coordinate to a tenth of a pixel. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(10 * value), 1).toPlainString();
  }

  /** Starts an element. Its attributes are names and values in turn. */
  Svg open(String name, Object... attributes) {
    write(() -> xml.writeStartElement(name));
    for (int i = 0; i < attributes.length; i += 2) {
      String key = attributes[i].toString();
      String value =
          attributes[i + 1] instanceof Double real
              ? number(real)
              : legal(attributes[i + 1].toString());
      write(() -> xml.writeAttribute(key, value));
    }
    return this;
  }

  Svg text(String content) {
    return write(() -> xml.writeCharacters(legal(content)));
  }

  Svg close() {
    return write(xml::writeEndElement);
  }

  void label(double x, double y, String anchor, String content) {
    open("text", "x", x, "y", y, "text-anchor", anchor).text(content).close();
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    open("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour).close();
  }

  String finish() {
    close().write(xml::flush);
    return text + "\n";
  }

  private static String legal(String content) {
    return NOT_IN_XML.matcher(content).replaceAll("\uFFFD");
  }

  private Svg write(Step step) {
    try {
      step.write();
      return this;
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException("a text in memory takes every write", impossible);
    }
  }
}
