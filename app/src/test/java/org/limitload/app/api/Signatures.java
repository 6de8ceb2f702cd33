package org.limitload.app.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes what other code can rely on in a type, one fact to a line. Inherited members count as its own. */
final class Signatures {
    static final String EXTENSIBLE = "extensible";
    static final String ABSTRACT = "abstract ";
    static final String ORDER = "order ";
    static final String NULLABLE = "@Nullable ";

    private Signatures() {}

    /** Returns whether code outside the project may name a type. */
    static boolean isApi(Class<?> type) {
        Class<?> outer = type.getDeclaringClass();
        return isVisible(type.getModifiers())
                && !type.getPackageName().contains("internal")
                && (outer == null || isApi(outer));
    }

    static SortedSet<String> of(Class<?> type) {
        SortedSet<String> facts = new TreeSet<>();
        facts.add(("type " + modifiers(type.getModifiers() & ~Modifier.FINAL) + kind(type) + " " + variables(type))
                .strip());
        List<Class<?>> owners = new ArrayList<>(List.of(type));
        for (Type above : supertypes(type)) {
            owners.add(raw(above));
            if (isApi(raw(above)) && !isImplied(raw(above))) {
                facts.add("is " + name(above));
            }
        }
        boolean constructible = Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible);
        boolean extensible =
                !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && (type.isInterface() || constructible);
        String instantiation = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
        Stream.of(type.getDeclaredConstructors())
                .filter(Signatures::isVisible)
                .forEach(constructor -> facts.add("constructor " + signature(constructor, instantiation)));
        for (Class<?> owner : owners) {
            if (!owner.getName().startsWith("java.")) {
                addMembers(type, owner, extensible, facts);
            }
        }
        if (extensible) {
            facts.add(EXTENSIBLE);
            abstractMethods(type, owners).forEach(method -> facts.add(ABSTRACT + call(method, method.getName())));
        }
        if (type.isRecord() || type.isEnum()) {
            order(type).reduce((a, b) -> a + " " + b).ifPresent(names -> facts.add(ORDER + names));
        }
        return facts;
    }

    private static void addMembers(Class<?> type, Class<?> owner, boolean extensible, Set<String> facts) {
        for (Field field : owner.getDeclaredFields()) {
            if (isVisible(field)) {
                facts.add("field " + modifiers(field.getModifiers()) + name(field.getGenericType()) + " "
                        + field.getName());
            }
        }
        for (Method method : owner.getDeclaredMethods()) {
            boolean isStatic = Modifier.isStatic(method.getModifiers());
            boolean inherited = owner == type || !(isStatic && owner.isInterface());
            if (isVisible(method) && inherited && !isOfObject(method) && !isExempt(method)) {
                boolean nullable = method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
                String result = (nullable ? NULLABLE : "") + name(method.getGenericReturnType());
                facts.add("method " + signature(method, result + " " + method.getName()));
                if (extensible && !type.isInterface() && !isStatic && !Modifier.isFinal(method.getModifiers())) {
                    facts.add("overridable " + call(method, method.getName()));
                }
            }
        }
    }

    /** Returns the methods that a subtype must write, those that it is not allowed to see among them. */
    private static Stream<Method> abstractMethods(Class<?> type, List<Class<?>> owners) {
        Stream<Method> hidden = owners.stream()
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .filter(method -> !Modifier.isPublic(method.getModifiers()));
        return Stream.concat(Stream.of(type.getMethods()), hidden)
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method));
    }

    private static Stream<String> order(Class<?> type) {
        return type.isRecord()
                ? Stream.of(type.getRecordComponents()).map(RecordComponent::getName)
                : Stream.of(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name());
    }

    private static Set<Type> supertypes(Class<?> type) {
        Set<Type> all = new LinkedHashSet<>();
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(above -> raw(above) != Enum.class)
                .forEach(above -> {
                    all.add(above);
                    all.addAll(supertypes(raw(above)));
                });
        return all;
    }

    private static String signature(Executable code, String name) {
        String checked = Stream.of(code.getGenericExceptionTypes())
                .filter(Signatures::isChecked)
                .map(Signatures::name)
                .sorted()
                .collect(joining(", "));
        return modifiers(code.getModifiers() & ~Modifier.FINAL)
                + variables(code)
                + call(code, name)
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String call(Executable code, String name) {
        String parameters =
                Stream.of(code.getGenericParameterTypes()).map(Signatures::name).collect(joining(", "));
        return name + "(" + (code.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")";
    }

    private static String variables(GenericDeclaration declaration) {
        String variables = Stream.of(declaration.getTypeParameters())
                .map(variable -> variable.getName() + " extends "
                        + Stream.of(variable.getBounds()).map(Signatures::name).collect(joining(" & ")))
                .collect(joining(", "));
        return variables.isEmpty() ? "" : "<" + variables + "> ";
    }

    private static String modifiers(int all) {
        return Modifier.toString(all & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL)) + " ";
    }

    private static String kind(Class<?> type) {
        return type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b(org\\.limitload|java\\.lang|java\\.util)\\.", "");
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static boolean isImplied(Class<?> supertype) {
        return supertype == Object.class || supertype == Record.class;
    }

    private static boolean isChecked(Type thrown) {
        return !(thrown instanceof Class<?> known
                && (RuntimeException.class.isAssignableFrom(known) || Error.class.isAssignableFrom(known)));
    }

    private static boolean isOfObject(Method method) {
        return Set.of("equals(Object)", "hashCode()", "toString()").contains(call(method, method.getName()));
    }

    /** The {@code surface} of a criterion and of a model are public only so that internal packages can call them. */
    private static boolean isExempt(Method method) {
        return method.getName().equals("surface")
                && method.getReturnType().getPackageName().contains("internal");
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
