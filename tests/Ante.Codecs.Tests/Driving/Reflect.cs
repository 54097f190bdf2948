using System.Reflection;
using System.Reflection.Emit;

namespace Ante.Codecs.Tests.Driving;

/// <summary>
/// Reflection cannot invoke a member of a ref struct, but it can bind one to a delegate, and it can close a generic method over
/// one. So the tests drive every codec with no code for each message, and with no boxing once the delegates are made.
/// </summary>
internal static class Reflect
{
    public delegate TResult Getter<T, TResult>(ref T target)
        where T : allows ref struct
        where TResult : allows ref struct;

    public delegate void Setter<T, TValue>(ref T target, TValue value)
        where T : allows ref struct
        where TValue : allows ref struct;

    public static Getter<T, TResult> Bind<T, TResult>(string method)
        where T : allows ref struct
        where TResult : allows ref struct => typeof(T).GetMethod(method).CreateDelegate<Getter<T, TResult>>();

    public static TResult CallGeneric<TResult>(Type owner, string method, Type[] types, params object[] arguments) =>
        (TResult)owner.GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static).MakeGenericMethod(types)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    /// <summary>A constructor of one parameter. It is the one kind of member that no delegate binds to.</summary>
    public static TDelegate Constructor<TDelegate>(Type type)
        where TDelegate : Delegate
    {
        var signature = typeof(TDelegate).GetMethod("Invoke");
        Type[] parameters = [signature.GetParameters().Single().ParameterType];
        var method = new DynamicMethod("New", signature.ReturnType, parameters);
        var code = method.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Newobj, type.GetConstructor(parameters));
        if (signature.ReturnType == typeof(object))
            code.Emit(OpCodes.Box, type);
        code.Emit(OpCodes.Ret);
        return method.CreateDelegate<TDelegate>();
    }
}
