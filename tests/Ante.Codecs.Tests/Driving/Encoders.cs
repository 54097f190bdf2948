using System.Reflection;

namespace Ante.Codecs.Tests.Driving;

/// <summary>Encodes one prepared message, and gives its length.</summary>
internal delegate int Encode(Span<byte> buffer);

internal enum Manner
{
    InOrder,

    /// <summary>Data, then groups, then fields, each from last to first.</summary>
    Backwards,

    /// <summary>Absent fields are not set at all.</summary>
    SkippingAbsent,
}

/// <summary>Drives any generated encoder.</summary>
internal static class Encoders
{
    private delegate void Step<T>(ref T encoder)
        where T : allows ref struct;

    public static Encode Prepare(Type encoder, Values values, Manner manner) =>
        Reflect.CallGeneric<Encode>(typeof(Encoders), nameof(Message), [encoder], values, manner);

    private static Encode Message<T>(Values values, Manner manner)
        where T : allows ref struct
    {
        var start = Reflect.Constructor<Func<Span<byte>, T>>(typeof(T));
        var fill = Block<T>(values, "", manner);
        var encoded = Reflect.Bind<T, Span<byte>>("get_Encoded");
        return buffer =>
        {
            var encoder = start(buffer);
            fill(ref encoder);
            return encoded(ref encoder).Length;
        };
    }

    private static Step<T> Block<T>(Values values, string prefix, Manner manner)
        where T : allows ref struct
    {
        var steps = typeof(T).GetMethods().OrderBy(method => method.MetadataToken)
            .Select(method => StepFor<T>(method, values, prefix, manner))
            .Where(step => step is not null)
            .ToArray();
        if (manner == Manner.Backwards)
            Array.Reverse(steps);
        return (ref encoder) =>
        {
            foreach (var step in steps)
                step(ref encoder);
        };
    }

    private static Step<T> StepFor<T>(MethodInfo method, Values values, string prefix, Manner manner)
        where T : allows ref struct
    {
        if (method.Name.StartsWith("AddTo", StringComparison.Ordinal))
        {
            return Reflect.CallGeneric<Step<T>>(
                typeof(Encoders), nameof(Group), [typeof(T), method.ReturnType], method.Name, values, prefix, manner);
        }

        if (!method.Name.StartsWith("set_", StringComparison.Ordinal))
            return null;

        var path = prefix + method.Name["set_".Length..];
        var type = method.GetParameters()[0].ParameterType;
        if (type == typeof(ReadOnlySpan<byte>))
            return Data<T>(method, Convert.FromHexString(values[path]));

        var value = values.Get(path, type);
        return value is null && manner == Manner.SkippingAbsent
            ? null
            : Reflect.CallGeneric<Step<T>>(typeof(Encoders), nameof(Field), [typeof(T), type], method, value);
    }

    private static Step<T> Field<T, TValue>(MethodInfo setter, TValue value)
        where T : allows ref struct
    {
        var set = setter.CreateDelegate<Reflect.Setter<T, TValue>>();
        return (ref encoder) => set(ref encoder, value);
    }

    private static Step<T> Data<T>(MethodInfo setter, byte[] data)
        where T : allows ref struct
    {
        var set = setter.CreateDelegate<Reflect.Setter<T, ReadOnlySpan<byte>>>();
        return (ref encoder) => set(ref encoder, data);
    }

    private static Step<T> Group<T, TEntry>(string adder, Values values, string prefix, Manner manner)
        where T : allows ref struct
        where TEntry : allows ref struct
    {
        var path = prefix + adder["AddTo".Length..];
        var add = Reflect.Bind<T, TEntry>(adder);
        var fills = Enumerable.Range(0, values.CountAt(path)).Select(at => Block<TEntry>(values, $"{path}[{at}].", manner))
            .ToArray();
        return (ref encoder) =>
        {
            foreach (var fill in fills)
            {
                var entry = add(ref encoder);
                fill(ref entry);
            }
        };
    }
}
