using System.CommandLine;
using Ante.Client;
using Ante.Scripts.Parsing;
using Ante.Scripts.Running;
using Ante.Server;

namespace Ante.Cli.Commands;

internal static class VenueCommand
{
    private const string ShareName = "setup.ante";

    public static Command Create() =>
        new("venue", "Work on a venue whose classes are split over several servers.") { Init(), Status(), Sync(), Move() };

    private static Argument<string> FileArgument() => Flags.Files<string>("FILE", "The venue file.", ArgumentArity.ExactlyOne);

    private static Option<string> KeyFlag() => Flags.Text("--key", "FILE", "The operator's key, if it is not in the partitions' data.");

    private static ClientOptions OperatorAt(VenueFile venue, string? keyPath)
    {
        var path = keyPath ?? venue.Keys()?.PathOf(ExchangeOperator.Name)
            ?? throw new InputException($"{venue.Path}: no partition has data, so name the operator's key by --key");
        var key = ServerFlags.ReadKey(path);
        return key.Member == ExchangeOperator.Name
            ? new ClientOptions { Key = key, Venue = venue }
            : throw new InputException($"{path}: this is the key of {key.Member}, not the operator's");
    }

    private static Command Init()
    {
        var (file, setUp) = (FileArgument(), Flags.Text("--setup", "SCRIPT", "Also give each partition its share of this script."));
        var command = new Command("init", "Make each partition's data directory, with the same keys in all.") { file, setUp };
        command.SetAction(given =>
        {
            var venue = VenueFiles.Read(given.GetRequiredValue(file));
            var shares = given.GetValue(setUp) is { } script ? SetUpShares.Of(TextSource.FromPath(script), venue) : null;
            Init(venue, shares);
        });
        return command;
    }

    private static void Init(VenueFile venue, SetUpShares? shares)
    {
        if (venue.Partitions.FirstOrDefault(partition => partition.Folders.Count != partition.Servers.Count) is { } homeless)
            throw new InputException($"{venue.Path}: partition {homeless.Name} needs data, with a directory for each of its servers");

        var folders = venue.Partitions.SelectMany(partition => partition.Folders).ToList();
        if (shares is not null && folders.Find(folder => Directory.Exists(folder) && new DataDirectory(folder).HasJournal) is { } used)
            throw new InputException($"{used} already holds a market, so it takes no set-up; ante connect --venue can send one");

        var keys = new KeyRing(folders.ConvertAll(folder => new DataDirectory(folder).Keys));
        List<MemberName> members = [ExchangeOperator.Name, .. keys.Members(), .. shares?.Members ?? []];
        foreach (var rejection in shares?.Rejections ?? [])
            Exit.Warn(rejection);
        foreach (var (place, partition) in venue.Partitions.Index())
        {
            foreach (var (node, folder) in partition.Folders.Index())
                Make(folder, SettingsOf(partition, node), node == 0 ? shares?.Scripts[place] : null);
        }

        members.ForEach(keys.AddIfMissing);
    }

    private static ServerOptions SettingsOf(Partition partition, int node)
    {
        var (address, usual) = (partition.Servers[node], new ServerOptions());
        var cluster = partition.Servers.Count == 1 ? usual.Cluster : usual.Cluster with { Nodes = [.. partition.Servers], Node = node + 1 };
        return usual with { Bind = address.Address, Port = address.Port, Cluster = cluster };
    }

    private static void Make(string folder, ServerOptions options, string? share)
    {
        var (settings, script) = (new DataDirectory(folder).SettingsPath, Path.Combine(folder, ShareName));
        Directory.CreateDirectory(folder);
        if (!File.Exists(settings))
            File.WriteAllText(settings, SettingsFile.Write(options));
        if (share is not null)
            File.WriteAllText(script, share);
        var seed = options.Cluster is { IsOn: true, Node: 1 } && !new DataDirectory(folder).HasJournal ? " --seed" : "";
        Console.WriteLine($"ante serve --data {Quoted(folder)}{seed}{(share is null ? "" : $" --setup {Quoted(script)}")}");
    }

    private static string Quoted(string path) => path.Contains(' ') ? $"\"{path}\"" : path;

    private static Command Status()
    {
        var (file, key, json) = (FileArgument(), Flags.Text("--key", "FILE", "Any member's key, instead of the operator's."), Flags.Json());
        var command = new Command("status", "Show each partition's day and classes, and check them against the file.") { file, key, json };
        command.SetAction(given =>
        {
            var venue = VenueFiles.Read(given.GetRequiredValue(file));
            var options = given.GetValue(key) is { } path
                ? new() { Key = ServerFlags.ReadKey(path), Venue = venue }
                : OperatorAt(venue, null);
            var status = VenueStatus.Of(options);
            if (given.GetValue(json))
                Terminal.WriteJson(status);
            else
                status.Lines().ToList().ForEach(line => Console.WriteLine(InputException.Printable(line)));
            return status.Faults.Count == 0 ? Exit.Fine : Exit.CheckFailed;
        });
        return command;
    }

    private static Command Sync()
    {
        var (file, key) = (FileArgument(), KeyFlag());
        var command = new Command("sync", "Admit every member, with his limits, on each partition that lacks him.") { file, key };
        command.SetAction(given => Operate(OperatorAt(VenueFiles.Read(given.GetRequiredValue(file)), given.GetValue(key)), desks =>
        {
            foreach (var (desk, admitted) in desks.Zip(RosterSync.Run(desks)))
                Console.WriteLine($"{desk.Name}: {admitted:N0} admitted");
        }));
        return command;
    }

    private static Command Move()
    {
        var (file, key) = (FileArgument(), KeyFlag());
        var className = new Argument<string>("CLASS") { Description = "The class, which must not be trading." };
        var to = new Argument<string>("PARTITION") { Description = "Where it is to trade." };
        var command =
            new Command("move", "Move a class with its gtc orders. Run it again if it is cut short.") { file, className, to, key };
        command.SetAction(given =>
        {
            var (path, named) = (given.GetRequiredValue(file), given.GetRequiredValue(to));
            var (venue, name) = (VenueFiles.Read(path), ClassNamed(given.GetRequiredValue(className)));
            var place = venue.Partitions.ToList().FindIndex(each => each.Name.Equals(named, StringComparison.OrdinalIgnoreCase));
            if (place < 0)
                throw new InputException($"{path}: there is no partition \"{named}\"");

            return Operate(OperatorAt(venue, given.GetValue(key)), desks =>
            {
                new ClassMove(desks, name, Console.WriteLine).To(desks[place]);
                VenueFiles.GiveClass(path, name, place);
            });
        });
        return command;
    }

    private static ClassName ClassNamed(string text)
    {
        try
        {
            return Values.ClassName(text);
        }
        catch (FormatException problem)
        {
            throw new InputException(problem.Message);
        }
    }

    private static int Operate(ClientOptions options, Action<IReadOnlyList<OperatorDesk>> work)
    {
        using var desks = new OperatorDesks(options);
        try
        {
            work(desks.All);
            return Exit.Fine;
        }
        catch (MoveException problem)
        {
            var printer = new CommandPrinter(new Transcriber(_ => { }));
            Exit.Warn(problem.Message + (problem.Command is { } refused ? $" ({printer.Print(ExchangeOperator.Id, refused)})" : ""));
            return Exit.CheckFailed;
        }
        catch (ConnectionException problem)
        {
            Exit.Warn($"{problem.Message}. Run this again when it is back.");
            return Exit.CheckFailed;
        }
    }
}
