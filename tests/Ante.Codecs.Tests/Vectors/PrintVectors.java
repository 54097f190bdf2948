import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.agrona.concurrent.UnsafeBuffer;
import uk.co.real_logic.sbe.PrimitiveType;
import uk.co.real_logic.sbe.ir.Ir;
import uk.co.real_logic.sbe.ir.Signal;
import uk.co.real_logic.sbe.ir.Token;
import uk.co.real_logic.sbe.xml.IrGenerator;
import uk.co.real_logic.sbe.xml.ParserOptions;
import uk.co.real_logic.sbe.xml.XmlSchemaParser;

/**
 * Fills the real SBE tool's encoders for every message of a schema, and prints the values and the bytes. The values follow
 * from a rule that starts afresh with each message, so a change to one message leaves the others' vectors as they were.
 */
public final class PrintVectors {
    /** Full sets everything. Sparse leaves out what is optional. Empty also leaves groups and data empty. */
    private enum Fill { FULL, SPARSE, EMPTY }

    private final Fill fill;
    private final List<String> values = new ArrayList<>();
    private int drawn;

    private PrintVectors(Fill fill) {
        this.fill = fill;
    }

    public static void main(String[] args) throws Exception {
        Ir schema;
        try (var xml = Files.newInputStream(Path.of(args[0]))) {
            schema = new IrGenerator().generate(XmlSchemaParser.parse(xml, ParserOptions.DEFAULT));
        }

        System.out.println("# Encoded by the real SBE tool's Java codecs. RealToolTests rewrites this file; do not edit it.");
        var messages = new ArrayList<>(schema.messages());
        messages.sort(Comparator.comparingInt(message -> message.get(0).id()));
        for (var message : messages) {
            Set<String> printed = new HashSet<>();
            for (var fill : Fill.values()) {
                new PrintVectors(fill).print(schema.applicableNamespace(), message, printed);
            }
        }
    }

    private void print(String javaPackage, List<Token> message, Set<String> printed) throws Exception {
        var name = capitalized(message.get(0).name());
        var encoder = Class.forName(javaPackage + "." + name + "Encoder").getConstructor().newInstance();
        var header = Class.forName(javaPackage + ".MessageHeaderEncoder").getConstructor().newInstance();
        var bytes = new byte[1 << 16];
        call(encoder, "wrapAndApplyHeader", new UnsafeBuffer(bytes), 0, header);
        for (var part : children(message)) {
            setPart(encoder, part, "");
        }

        var hex = HexFormat.of().formatHex(bytes, 0, (int) call(encoder, "limit"));
        if (printed.add(hex)) {
            System.out.printf("%n%s %s%n%s%n%s%n", name, fill.name().toLowerCase(), "values" + String.join("", values), hex);
        }
    }

    private void setPart(Object encoder, List<Token> part, String prefix) throws Exception {
        var token = part.get(0);
        var path = prefix + capitalized(token.name());
        switch (token.signal()) {
            case BEGIN_GROUP -> setGroup(encoder, part, path);
            case BEGIN_VAR_DATA -> setData(encoder, token.name(), path);
            default -> {
                var isAbsent = token.isOptionalEncoding() && fill != Fill.FULL;
                setValue(encoder, token.name(), children(part).get(0), isAbsent, path);
            }
        }
    }

    private void setGroup(Object encoder, List<Token> group, String path) throws Exception {
        var count = fill == Fill.FULL ? 2 : fill == Fill.SPARSE ? 1 : 0;
        var entries = call(encoder, group.get(0).name() + "Count", count);
        var sizeAndParts = children(group);
        note(path, count);
        for (var index = 0; index < count; index++) {
            call(entries, "next");
            for (var part : sizeAndParts.subList(1, sizeAndParts.size())) {
                setPart(entries, part, path + "[" + index + "].");
            }
        }
    }

    private void setData(Object encoder, String name, String path) throws Exception {
        var data = drawBytes(fill == Fill.EMPTY ? 0 : 3 + drawn % 5);
        call(encoder, "put" + capitalized(name), data, 0, data.length);
        note(path, HexFormat.of().formatHex(data));
    }

    private void setValue(Object encoder, String name, List<Token> type, boolean isAbsent, String path) throws Exception {
        var token = type.get(0);
        if (token.signal() == Signal.BEGIN_COMPOSITE) {
            for (var member : children(type)) {
                var memberName = member.get(0).name();
                setValue(call(encoder, name), memberName, member, false, path + "." + capitalized(memberName));
            }
        } else if (token.signal() == Signal.BEGIN_SET) {
            setChoices(call(encoder, name), children(type), path);
        } else if (token.signal() == Signal.BEGIN_ENUM) {
            setEnum(encoder, name, isAbsent, path);
        } else if (token.arrayLength() > 1) {
            setText(encoder, name, token.arrayLength(), path);
        } else if (isAbsent) {
            call(encoder, name, call(encoder, name + "NullValue"));
            note(path, "absent");
        } else {
            setNumber(encoder, name, token.encoding().primitiveType(), path);
        }
    }

    /** Every other choice, so that the full and the sparse vector between them pin each one's bit. */
    private void setChoices(Object set, List<List<Token>> choices, String path) throws Exception {
        var chosen = new ArrayList<String>();
        for (var index = fill == Fill.FULL ? 0 : 1; index < choices.size(); index += 2) {
            var name = choices.get(index).get(0).name();
            call(set, name, true);
            chosen.add(capitalized(name));
        }
        note(path, chosen.isEmpty() ? "None" : String.join(",", chosen.stream().sorted().toList()));
    }

    private void setEnum(Object encoder, String name, boolean isAbsent, String path) throws Exception {
        // The tool puts NULL_VAL after the schema's own values.
        var constants = setter(encoder, name).getParameterTypes()[0].getEnumConstants();
        var value = constants[isAbsent ? constants.length - 1 : ++drawn % (constants.length - 1)];
        call(encoder, name, value);
        note(path, isAbsent ? "absent" : capitalized(value.toString()));
    }

    private void setText(Object encoder, String name, int maxLength, String path) throws Exception {
        var text = new StringBuilder();
        while (text.length() < (fill == Fill.FULL ? maxLength : maxLength / 2)) {
            text.append((char) ('A' + drawn++ % 26));
        }
        call(encoder, name, text.toString());
        note(path, text);
    }

    private void setNumber(Object encoder, String name, PrimitiveType type, String path) throws Exception {
        var bytes = drawBytes(type.size());
        Number value = switch (type) {
            case FLOAT, DOUBLE -> (Number) (bytes[0] + 0.25);
            case INT8, INT16, INT32, INT64 -> new BigInteger(bytes);
            default -> new BigInteger(1, bytes);
        };

        // Java has no unsigned numbers, so the setter's type may be wider than the wire's.
        call(encoder, name, call(value, setter(encoder, name).getParameterTypes()[0].getName() + "Value"));
        note(path, value);
    }

    /** No byte is 0 or 255, which could mean absent, and none comes twice in 251. */
    private byte[] drawBytes(int length) {
        var bytes = new byte[length];
        for (var index = 0; index < length; index++) {
            bytes[index] = (byte) (1 + ++drawn * 37 % 251);
        }
        return bytes;
    }

    private void note(String path, Object value) {
        values.add(" " + path + "=" + value);
    }

    private static List<List<Token>> children(List<Token> parent) {
        var children = new ArrayList<List<Token>>();
        for (var at = 1; at < parent.size() - 1; at += parent.get(at).componentTokenCount()) {
            children.add(parent.subList(at, at + parent.get(at).componentTokenCount()));
        }
        return children;
    }

    private static Method setter(Object encoder, String name) {
        return methods(encoder, name, 1).get(0);
    }

    private static Object call(Object target, String name, Object... arguments) throws Exception {
        for (var method : methods(target, name, arguments.length)) {
            var first = arguments.length == 0 ? null : method.getParameterTypes()[0];
            if (first == null || first.isPrimitive() || first.isInstance(arguments[0])) {
                return method.invoke(target, arguments);
            }
        }
        throw new NoSuchMethodException(target.getClass().getName() + "." + name);
    }

    private static List<Method> methods(Object target, String name, int parameterCount) {
        return Arrays.stream(target.getClass().getMethods())
            .filter(method -> capitalized(method.getName()).equals(capitalized(name)))
            .filter(method -> method.getParameterCount() == parameterCount)
            .toList();
    }

    private static String capitalized(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
