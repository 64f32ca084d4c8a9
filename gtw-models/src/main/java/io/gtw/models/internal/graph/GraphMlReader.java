package io.gtw.models.internal.graph;

import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import io.gtw.models.internal.TextFile;
import io.gtw.models.internal.Words;
import io.gtw.models.internal.graph.Draft.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * GraphML, on the JDK's XML parser. JGraphT's importer refuses real files whose keys have the type
 * "integer", and gives no line for a node or edge that proves wrong.
 */
final class GraphMlReader {
  private static final String OTHER = "";

  /** An element that has begun, with the text and the data that it has held so far. */
  private record Element(
      String name,
      Map<String, String> attributes,
      int line,
      StringBuilder text,
      Map<String, Value> data) {
    String attribute(String key, String otherwise) {
      return attributes.getOrDefault(key, otherwise);
    }
  }

  private final TextFile file;
  private final Draft draft;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, Value> defaults = new HashMap<>();
  private final int linesSkipped;

  GraphMlReader(TextFile file, Draft draft) {
    this.file = file;
    this.draft = draft;
    linesSkipped = file.line() - 1;
  }

  void read() {
    try {
      XMLStreamReader xml = parser().createXMLStreamReader(file);
      while (xml.hasNext()) {
        switch (xml.next()) {
          case START_ELEMENT -> begin(xml);
          case CHARACTERS -> text(xml);
          case END_ELEMENT -> end(open.pop());
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
      throw file.fault(linesSkipped + line, "this is not well-formed XML: " + cause);
    }
  }

  /** Skips a DTD unread, so no entity is ever defined and the limits on their size can go. */
  private static XMLInputFactory parser() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    return factory;
  }

  private void begin(XMLStreamReader xml) {
    int line = linesSkipped + xml.getLocation().getLineNumber();
    draft.checkDepth(open.size() + 1, line);
    String name = Words.fold(xml.getLocalName());
    String parent = open.isEmpty() ? "" : open.element().name();
    if (open.isEmpty() && !name.equals("graphml")) {
      throw file.fault(line, "GraphML begins with 'graphml', not " + TextFile.quote(name));
    }
    // Editors keep their drawings inside data, in elements that may have any name.
    if (!open.isEmpty() && (parent.equals("data") || parent.equals(OTHER))) {
      name = OTHER;
    }
    if (name.equals("graph") && parent.equals("graphml")) {
      draft.beginGraph(line);
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(Words.fold(xml.getAttributeLocalName(i)), xml.getAttributeValue(i));
    }
    open.push(new Element(name, attributes, line, new StringBuilder(), new HashMap<>()));
  }

  private void text(XMLStreamReader xml) {
    Element element = open.element();
    if (element.name().equals("data") || element.name().equals("default")) {
      element.text().append(xml.getText());
    }
  }

  private void end(Element element) {
    Map<String, String> attributes = element.attributes();
    switch (element.name()) {
      case "key" -> key(element);
      case "data", "default" -> {
        String key = element.attribute("key", element.name());
        var value = new Value(element.text().toString(), element.line());
        open.element().data().put(keyNames.getOrDefault(key, Words.fold(key)), value);
      }
      case "node" -> {
        defaults.forEach(element.data()::putIfAbsent);
        draft.node(attributes.get("id"), element.data(), element.line());
      }
      case "edge" -> {
        String usual = open.element().attribute("edgedefault", "undirected");
        String way = Words.fold(element.attribute("directed", usual));
        boolean directed = way.equals("true") || way.equals("directed");
        draft.edge(attributes.get("source"), attributes.get("target"), directed, element.line());
      }
      case "hyperedge" ->
          throw file.fault(element.line(), "a hyperedge cannot be read; make it a node with edges");
      default -> {}
    }
  }

  private void key(Element key) {
    String id = key.attribute("id", "");
    String name = Words.fold(key.attribute("attr.name", id));
    keyNames.put(id, name);
    Value usual = key.data().get("default");
    String owner = Words.fold(key.attribute("for", "all"));
    if (usual != null && Draft.uses(name) && (owner.equals("node") || owner.equals("all"))) {
      defaults.put(name, usual);
    }
  }
}
