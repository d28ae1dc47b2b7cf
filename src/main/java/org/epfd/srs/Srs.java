package org.epfd.srs;

import java.util.List;
import java.util.Set;
import org.epfd.srs.internal.Rejection;
import org.epfd.text.Bytes;

/** Where filings are read from. */
public interface Srs extends AutoCloseable {

    /** @throws BadInputException if there is no such notice, or its rows are faulty */
    Notice notice(int id);

    /** What Nos. 9.7A and 9.7B search: the notices of the given types. */
    Register register(Set<String> types);

    /** The numbers of the notices that modify or suppress this one. */
    List<Integer> amendments(int id);

    /** The notices that could not be read, and so are missing from the register. */
    List<Integer> missing();

    /** Every form that was turned down and still stands, whether or not an earlier one is stored. */
    default List<Rejection> rejections() {
        return missing().stream()
                .map(id -> new Rejection(id, "its rows cannot be read", null))
                .toList();
    }

    /** The XML of a mask that a notice's rows name. */
    Bytes xml(String hash);

    @Override
    default void close() {}
}
