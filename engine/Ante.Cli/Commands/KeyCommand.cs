using System.CommandLine;
using Ante.Market.Listing;

namespace Ante.Cli.Commands;

internal static class KeyCommand
{
    public static Command Create() => new("key", "Add, rotate or revoke a member's key. A running server acts on it at once.")
    {
        Verb("add", "Give a member who has none a key.", needsKey: false, (keys, member) => keys.Write(MemberKey.Generate(member))),
        Verb(
            "rotate",
            "Replace a member's key, and end its sessions.",
            needsKey: true,
            (keys, member) => keys.Write(MemberKey.Generate(member))),
        Verb("revoke", "Delete a member's key, and end its sessions.", needsKey: true, (keys, member) => keys.Delete(member)),
    };

    private static Command Verb(string name, string description, bool needsKey, Action<KeyRing, MemberName> change)
    {
        var (data, venue) = (Flags.Data(isRequired: false), VenueFiles.Flag());
        var member = new Argument<string>("MEMBER") { Description = "Its name, as it was admitted." };
        var command = new Command(name, description) { member, data, venue };
        command.SetAction(given =>
        {
            var keys = (given.GetValue(data), given.GetValue(venue)) switch
            {
                ({ } folder, null) => new KeyRing([DataDirectory.Existing(folder).Keys]),
                (null, { } file) => VenueFiles.Read(file).NeededKeys(),
                _ => throw new InputException($"key {name} needs either --data or --venue"),
            };
            var text = given.GetRequiredValue(member);
            var named = Names.Parse(text) ?? throw new InputException($"\"{text}\" is not a member's name");
            var path = keys.PathOf(named);
            if (File.Exists(path) != needsKey)
                throw new InputException(needsKey ? $"{path}: no such file" : $"{path}: the member has a key; rotate it for a new one");
            change(keys, named);
            Console.WriteLine(string.Join(Environment.NewLine, keys.PathsOf(named)));
        });
        return command;
    }
}
