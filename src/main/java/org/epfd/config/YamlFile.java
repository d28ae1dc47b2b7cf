package org.epfd.config;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.Objects;
import org.epfd.BadInputException;
import org.epfd.internal.MachineFault;
import org.epfd.text.Bytes;
import org.epfd.text.Encoding;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/** Reads YAML as plain maps, lists and scalars. */
final class YamlFile {
    private YamlFile() {}

    static Map<?, ?> read(String name, Bytes bytes) {
        LoaderOptions options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        try (Reader reader = Encoding.reader(bytes)) {
            Object content = new Yaml(new SafeConstructor(options)).load(reader);
            if (Objects.requireNonNullElse(content, Map.of()) instanceof Map<?, ?> map) {
                return map;
            }
            throw new BadInputException(name + ": expected keys and values");
        } catch (IOException e) {
            MachineFault.ruleOut(name, e);
            throw new BadInputException(name + ": cannot be read: " + e, e);
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            String place = mark == null ? "" : ", line " + (mark.getLine() + 1) + ", column " + (mark.getColumn() + 1);
            throw new BadInputException(name + place + ": not valid YAML: " + e.getProblem(), e);
        } catch (YAMLException e) {
            MachineFault.ruleOut(name, e);
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }
}
