using System.CommandLine;
using Ante.Fix;
using Ante.Fix.Storage;

namespace Ante.Cli.Commands;

/// <summary>The verbs of <c>ante fix</c> that set sessions up. A running gateway acts on them within a second.</summary>
internal static class FixSessionCommands
{
    public static Command[] Create() =>
    [
        Add(),
        Change("rotate", "Print a new password for a session, and end its connection.", (logins, name) => logins.Rotate(name)),
        Change("revoke", "Keep a session out, until it is rotated.", (logins, name) =>
        {
            logins.Revoke(name);
            return $"{name} is revoked";
        }),
        List(),
    ];

    public static string ExistingFolder(string data) => File.Exists(Path.Combine(FolderIn(data), Database.FileName))
        ? FolderIn(data)
        : throw new InputException($"{data}: there are no FIX sessions here; make one with ante fix add");

    public static string CompId(string text) => Login.IsName(text)
        ? text
        : throw new InputException($"\"{text}\" is not a CompID: up to {Limits.NameLength} letters, digits, and any of . - _");

    public static MemberKey KeyOf(string member, DataDirectory directory)
    {
        if (member.Length > MemberName.MaxLength || !Login.IsName(member))
            throw new InputException($"\"{member}\" is not a member's name");

        var path = directory.Keys.PathOf(new MemberName(member));
        var key = ServerFlags.ReadKey(path);
        if (key.Member == ExchangeOperator.Name)
            throw new InputException("the operator cannot have a FIX session");
        return $"{key.Member}" == member ? key : throw new InputException($"{path}: this is the key of {key.Member}");
    }

    private static string FolderIn(string data) => Path.Combine(data, "fix");

    private static Argument<string> Session() => new("SESSION") { Description = "The firm's SenderCompID." };

    private static Command Add()
    {
        var (session, data) = (Session(), Flags.Data(isRequired: true));
        var member = Flags.Text("--member", "MEMBER", "The member that it is for, if that is not the session's name.");
        var dropCopy = Flags.Switch("--drop-copy", "It gets a copy of the member's reports, and cannot trade.");
        var command = new Command("add", "Make a session, and print its password.") { session, data, member, dropCopy };
        command.SetAction(given =>
        {
            var (name, path) = (CompId(given.GetRequiredValue(session)), given.GetRequiredValue(data));
            var key = KeyOf(given.GetValue(member) ?? name, new DataDirectory(path));
            using var database = new Database(FolderIn(path));
            var logins = new Logins(database);
            if (logins.All().Exists(login => login.Name == name))
                throw new InputException($"there is a session {name} already; rotate it for a new password");
            if (logins.All().Count >= Limits.Sessions)
                throw new InputException($"a gateway has at most {Limits.Sessions} sessions");
            Console.WriteLine(logins.Add(name, $"{key.Member}", given.GetValue(dropCopy)));
        });
        return command;
    }

    private static Command Change(string verb, string description, Func<Logins, string, string> change)
    {
        var (session, data) = (Session(), Flags.Data(isRequired: true));
        var command = new Command(verb, description) { session, data };
        command.SetAction(given =>
        {
            using var database = new Database(ExistingFolder(given.GetRequiredValue(data)));
            var (logins, name) = (new Logins(database), given.GetRequiredValue(session));
            if (!logins.All().Exists(login => login.Name == name))
                throw new InputException($"there is no session \"{name}\"");
            Console.WriteLine(change(logins, name));
        });
        return command;
    }

    private static Command List()
    {
        var data = Flags.Data(isRequired: true);
        var command = new Command("list", "Print each session, its member and its kind.") { data };
        command.SetAction(given =>
        {
            using var database = new Database(ExistingFolder(given.GetRequiredValue(data)));
            foreach (var login in new Logins(database).All())
            {
                var kind = login.IsDropCopy ? "drop-copy" : "orders";
                Console.WriteLine($"{login.Name} {login.Member} {kind}{(login.IsRevoked ? " revoked" : "")}");
            }
        });
        return command;
    }
}
