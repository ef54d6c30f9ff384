package org.itinerarybench.benchmarks.reach;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What a class file refers to. Types go by their internal names, as in {@code shop/Cart}. */
final class Bytecode {
    private static final Pattern READS = Pattern.compile(
            "java/(io/(File|RandomAccessFile)|nio/(file|channels)/|net/URL(\\.open|Class)|util/(zip/ZipFile|jar/)"
                    + "|lang/(ProcessBuilder|foreign/|Runtime\\.exec|(System|Runtime)\\.load)).*");

    private static final Pattern LOADS =
            Pattern.compile("java/lang/Class\\.(forName|get(Declared)?Classes|getPermittedSubclasses|getNestMembers)"
                    + "|.*\\.(loadClass|findClass|defineClass|defineHiddenClass)|java/lang/invoke/MethodType\\.fromMethodDescriptorString"
                    + "|org/itinerarybench/solvers/Algorithm\\.named");

    /** For these the JDK reads files and loads the classes that they name, as a library would. */
    private static final Pattern ASKS = Pattern.compile(
            "java/(io/ObjectInput\\w*\\.read(Object|Unshared)|(awt/|beans/|sql/DriverManager|util/(logging/|prefs/|ResourceBundle)).*)|javax/.*");

    final Set<String> types = new HashSet<>();
    final Set<String> texts = new HashSet<>();

    /** What it does itself, which is {@link Way#READING} or {@link Way#LOADING}, and what it has the JDK do. */
    final Set<Way> does = EnumSet.noneOf(Way.class);

    final Set<Way> asks = EnumSet.noneOf(Way.class);

    /** Of all copies of one class. */
    Bytecode(Stream<byte[]> copies) {
        copies.forEach(this::add);
    }

    private void add(byte[] file) {
        ClassNode code = parse(file, 0).orElse(null);
        if (code == null) {
            does.add(Way.LOADING);
            return;
        }
        code.accept(new ClassRemapper(new ClassNode(), new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String type) {
                types.add(type);
                return type;
            }

            @Override
            public @Nullable Object mapValue(@Nullable Object value) {
                if (value instanceof String text) {
                    texts.add(text);
                }
                if (value instanceof Handle method) {
                    calls(method.getOwner() + "." + method.getName(), false);
                }
                return super.mapValue(value);
            }
        }));
        for (MethodNode method : code.methods) {
            if ((method.access & Opcodes.ACC_NATIVE) != 0) {
                does.add(Way.LOADING);
            }
            for (AbstractInsnNode step : method.instructions) {
                if (step instanceof MethodInsnNode call) {
                    boolean byName = call.desc.equals("(Ljava/lang/String;)Ljava/lang/Class;");
                    // Where two branches meet, a label stands before the call.
                    calls(call.owner + "." + call.name, byName && call.getPrevious() instanceof LdcInsnNode);
                }
            }
        }
    }

    private void calls(String method, boolean withConstant) {
        if (READS.matcher(method).matches()) {
            does.add(Way.READING);
        }
        if (!withConstant && LOADS.matcher(method).matches()) {
            does.add(Way.LOADING);
        }
        if (method.contains(".getResource") || method.contains(".getSystemResource")) {
            asks.add(Way.READING);
        }
        if (ASKS.matcher(method).matches()) {
            asks.addAll(List.of(Way.READING, Way.LOADING));
        }
    }

    /** What a library could find it by: the types that it extends, and its annotations. */
    static Stream<String> knownBy(byte[] file) {
        ClassNode code = parse(file, ClassReader.SKIP_CODE).orElseGet(ClassNode::new);
        Stream<String> marks = Stream.ofNullable(code.visibleAnnotations)
                .flatMap(List::stream)
                .map(mark -> Type.getType(mark.desc).getInternalName());
        return Stream.concat(Stream.concat(Stream.ofNullable(code.superName), code.interfaces.stream()), marks);
    }

    /** Without debug information and with its methods in order, so that a comment or a moved line changes nothing. */
    static byte[] essence(byte[] file) {
        return parse(file, 0)
                .map(code -> {
                    ClassWriter writer = new ClassWriter(0);
                    code.methods.sort(Comparator.comparing(method -> method.name + method.desc));
                    code.accept(writer);
                    return writer.toByteArray();
                })
                .orElse(file);
    }

    /** Empty if it is damaged or too new. Its lists of nested classes are left out, since those load nothing. */
    private static Optional<ClassNode> parse(byte[] file, int skipped) {
        ClassNode code = new ClassNode();
        try {
            new ClassReader(file).accept(code, ClassReader.SKIP_DEBUG | skipped);
        } catch (RuntimeException unreadable) {
            return Optional.empty();
        }
        code.innerClasses.clear();
        code.nestMembers = null;
        code.nestHostClass = null;
        code.permittedSubclasses = null;
        // Kotlin keeps line numbers in one of these.
        code.invisibleAnnotations = null;
        return Optional.of(code);
    }
}
