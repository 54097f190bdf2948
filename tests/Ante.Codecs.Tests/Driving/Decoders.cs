using System.Reflection;

namespace Ante.Codecs.Tests.Driving;

/// <summary>Calls every accessor, unless TryWrap refuses. Given no values to fill, it allocates nothing of its own.</summary>
internal delegate bool Decode(ReadOnlySpan<byte> message, Values values);

/// <summary>Drives any generated decoder.</summary>
internal static class Decoders
{
    private delegate bool TryWrap<T>(ReadOnlySpan<byte> message, out T decoder)
        where T : allows ref struct;

    private delegate void Step<T>(ref T decoder, Values values, string prefix)
        where T : allows ref struct;

    public static Decode Prepare(Type decoder) => Reflect.CallGeneric<Decode>(typeof(Decoders), nameof(Message), [decoder]);

    /// <summary>Null if the message is refused.</summary>
    public static Values Read(this Decode decode, ReadOnlySpan<byte> message)
    {
        var values = new Values();
        return decode(message, values) ? values : null;
    }

    private static Decode Message<T>()
        where T : allows ref struct
    {
        var tryWrap = typeof(T).GetMethod("TryWrap").CreateDelegate<TryWrap<T>>();
        var read = Block<T>();
        return (message, values) =>
        {
            if (!tryWrap(message, out var decoder))
                return false;
            read(ref decoder, values, "");
            return true;
        };
    }

    private static Step<T> Block<T>()
        where T : allows ref struct
    {
        var steps = typeof(T).GetProperties().Select(StepFor<T>).ToArray();
        return (ref decoder, values, prefix) =>
        {
            foreach (var step in steps)
                step(ref decoder, values, prefix);
        };
    }

    private static Step<T> StepFor<T>(PropertyInfo property)
        where T : allows ref struct
    {
        var type = property.PropertyType;
        if (type == typeof(ReadOnlySpan<byte>))
            return Data<T>(property.Name);
        return type.GetProperty("Current")?.PropertyType is { } entry
            ? Reflect.CallGeneric<Step<T>>(typeof(Decoders), nameof(Group), [typeof(T), type, entry], property.Name)
            : Reflect.CallGeneric<Step<T>>(typeof(Decoders), nameof(Field), [typeof(T), type], property.Name);
    }

    private static Step<T> Field<T, TValue>(string name)
        where T : allows ref struct
    {
        var get = Reflect.Bind<T, TValue>("get_" + name);
        return (ref decoder, values, prefix) =>
        {
            var value = get(ref decoder);
            values?.Put(prefix + name, value);
        };
    }

    private static Step<T> Data<T>(string name)
        where T : allows ref struct
    {
        var get = Reflect.Bind<T, ReadOnlySpan<byte>>("get_" + name);
        return (ref decoder, values, prefix) =>
        {
            var data = get(ref decoder);
            values?.Put(prefix + name, Convert.ToHexStringLower(data));
        };
    }

    private static Step<T> Group<T, TEntries, TEntry>(string name)
        where T : allows ref struct
        where TEntries : allows ref struct
        where TEntry : allows ref struct
    {
        var get = Reflect.Bind<T, TEntries>("get_" + name);
        var count = Reflect.Bind<TEntries, int>("get_Count");
        var moveNext = Reflect.Bind<TEntries, bool>("MoveNext");
        var current = Reflect.Bind<TEntries, TEntry>("get_Current");
        var read = Block<TEntry>();
        return (ref decoder, values, prefix) =>
        {
            var entries = get(ref decoder);
            values?.Put(prefix + name, count(ref entries));
            for (var index = 0; moveNext(ref entries); index++)
            {
                var entry = current(ref entries);
                read(ref entry, values, values is null ? "" : $"{prefix}{name}[{index}].");
            }
        };
    }
}
