package org.epfd.publication;

/** One line of a list of particulars. */
record Fact(String name, String value) {}
