using System.CommandLine;
using System.Text;
using Ante.Client;
using Ante.Cluster.Links;
using Ante.Codecs;
using Ante.Load.Measuring;
using Ante.Scripts.Text;
using Ante.Server;

namespace Ante.Cli.Tests;

/// <summary>The settings, the venue file, keys and saved runs, as people save them.</summary>
public class SavedFileTests : CommandTest
{
    private const string Venue = """
        # Zürich
        [[partition]]
        name = "east"
        servers = "127.0.0.1:5000"
        classes = ["ABC", "XYZ"]
        [[partition]]
        name = "west"
        servers = "127.0.0.1:5001"
        classes = []

        """;

    private static readonly Form[] Forms =
    [
        new("utf-8", HasMark: true, "\r\n"), new("utf-8", HasMark: false, "\r"), new("windows-1252", HasMark: false, "\r\n"),
        new("utf-16", HasMark: true, "\r\n"), new("utf-16", HasMark: false, "\n"), new("utf-16BE", HasMark: false, "\r\n"),
    ];

    private static readonly string[] Readers = ["settings", "venue", "key", "run"];

    private string FilePath => PathOf("file");

    [Test]
    public void Keys_read_the_same_in_every_form([ValueSource(nameof(Forms))] Form form)
    {
        var key = MemberKey.Generate(new MemberName("F1")).Export();
        File.WriteAllBytes(FilePath, form.Of($"{key}\u001A"));
        Assert.That(ServerFlags.ReadKey(FilePath).Export(), Is.EqualTo(key));
        Assert.That(MemberKey.Parse(Encoding.UTF8.GetString(form.Of(key))).Export(), Is.EqualTo(key), "as a browser reads it");

        ClusterKey.CreateIfMissing(PathOf("cluster.key"));
        File.WriteAllBytes(FilePath, form.Of(File.ReadAllText(PathOf("cluster.key"))));
        using ClusterKey clean = new(PathOf("cluster.key")), saved = new(FilePath);
        Assert.That(saved.AsCalled.ServerCertificateContext!.TargetCertificate.RawData,
            Is.EqualTo(clean.AsCalled.ServerCertificateContext!.TargetCertificate.RawData));
    }

    [Test]
    public void A_move_leaves_the_venue_file_as_it_was_saved([ValueSource(nameof(Forms))] Form form)
    {
        File.WriteAllBytes(FilePath, form.Of(Venue));

        VenueFiles.GiveClass(FilePath, new ClassName("ABC"), 1);

        Assert.That(File.ReadAllBytes(FilePath), Is.EqualTo(form.Of(Venue.Replace("\"ABC\", ", "").Replace("[]", "[\"ABC\"]"))));
        Assert.That(VenueFile.Read(FilePath).PlaceOf(new ClassName("ABC")), Is.EqualTo(1));
    }

    [Test]
    [Platform("Unix")]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_move_keeps_a_link_to_the_venue_file_and_its_permissions()
    {
        Save("file", Venue);
        File.SetUnixFileMode(FilePath, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(PathOf("link"), "file");
        File.SetLastWriteTimeUtc(FilePath, DateTime.UnixEpoch);
        var clients = new ClassHomes(VenueFile.Read(PathOf("link")), new MarketView());
        clients.ReadAgain();

        VenueFiles.GiveClass(PathOf("link"), new ClassName("ABC"), 1);
        clients.ReadAgain();

        Assert.That(clients.Of(new ClassName("ABC")), Is.EqualTo(1));
        Assert.That(VenueFile.Read(FilePath).PlaceOf(new ClassName("ABC")), Is.EqualTo(1));
        Assert.That(File.GetUnixFileMode(FilePath), Is.EqualTo(UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Test]
    public void A_command_reads_its_venue_file_once()
    {
        Save("file", Venue);
        Save("F1.key", MemberKey.Generate(new MemberName("F1")).Export());
        var (flags, command) = (new ServerFlags("A key."), new Command("connect"));
        Array.ForEach(flags.All, command.Add);
        var given = command.Parse(["--venue", FilePath, "--key", PathOf("F1.key")]);

        var first = flags.Read(given).Venue;
        Save("file", "");

        Assert.That(flags.Read(given).Venue, Is.SameAs(first));
    }

    [Test]
    public void A_word_processors_quotes_and_spaces_are_read_as_plain_ones()
    {
        var pasted = Settings("# it’s “mine\nbind\u00A0=\u00A0“ 10.0.0.1 ”\nthreading = ‘Dedicated’\naeron-dir = \"a\u00A0“b”\"");
        Assert.That(pasted, Is.EqualTo(Settings("bind = '10.0.0.1'\nthreading = 'dedicated'\naeron-dir = \"a\\u00A0\\u201Cb\\u201D\"")));

        Save("file", Venue.Replace("\"ABC\"", "„ABC“").Replace(" = ", "\u00A0=\u202F").Replace("Zürich", "a\u2028b"));
        VenueFiles.GiveClass(FilePath, new ClassName("ABC"), 1);
        Assert.That(VenueFile.Read(FilePath).Partitions.Select(partition => partition.Classes.Single()), Is.EqualTo(["XYZ", "ABC"]));
    }

    [Test]
    public void All_of_a_venues_classes_fit_on_one_line()
    {
        Save("file", Venue.Replace("[]", $"[{string.Join(", ", Enumerable.Range(0, 8000).Select(number => $"'C{number}'"))}]"));
        Assert.That(VenueFiles.Read(FilePath).PlaceOf(new ClassName("C7999")), Is.EqualTo(1));
    }

    [TestCase("settings", "bind = '010.0.0.1'", ":1: bind must be an IP address in quotes, in full and with no leading zeros")]
    [TestCase("settings", "bind = '24004'", ":1: bind must be an IP address in quotes, in full")]
    [TestCase("settings", "cluster-nodes = ['10.0.0.1:1', '10.0.0.2:1', '10.0.0.010:1']", ":1: cluster-nodes must be a list")]
    [TestCase("settings", "aeron-dir = \"C:\\temp\"", ":1: aeron-dir holds a control character: write a path that has backslashes in")]
    [TestCase("settings", "aeron-dir = \"C:\\Users\"", ":1: cannot read \"aeron-dir = \"C:\\Users\"\": write a path that has backslashes")]
    [TestCase("venue", "[[partition]]\nname = 'x'\nservers = '127.0.0.010:5000'", ":3: servers must each be HOST or HOST:PORT")]
    [TestCase("run", "\n", ": the file is empty")]
    public void What_would_be_misread_is_refused(string reader, string text, string cause)
    {
        Save("file", text);
        Assert.That(Refusal(() => Read(reader, FilePath)), Does.StartWith(FilePath + cause));
    }

    [Test]
    public void Brackets_past_all_reason_are_refused([Values("settings", "venue")] string reader, [Values("[", "{a=")] string opening)
    {
        Save("file", $"format = {string.Concat(Enumerable.Repeat(opening, 1000))}");
        Assert.That(Refusal(() => Read(reader, FilePath)), Does.StartWith($"{FilePath}: its brackets or braces are nested too deeply"));
    }

    [Test]
    public void A_refusal_quotes_only_the_start_of_a_long_line([Values("settings", "venue")] string reader, [Values("", " = 1")] string end)
    {
        Save("file", new string('x', 60_000) + end);
        Assert.That(Refusal(() => Read(reader, FilePath)), Has.Length.LessThan(FilePath.Length + 250));
    }

    [TestCase("settings", "a settings file has at most 1,048,576 characters")]
    [TestCase("venue", "a venue file has at most 1,048,576 characters")]
    [TestCase("key", "a key file has at most 1,024 characters")]
    [TestCase("run", "a saved run has at most 4,194,304 characters")]
    public void A_file_past_its_limit_is_refused(string reader, string cause)
    {
        File.WriteAllLines(FilePath, Enumerable.Repeat(new string('#', 1000), 4200));
        Assert.That(Refusal(() => Read(reader, FilePath)), Does.StartWith($"{FilePath}: {cause}"));
    }

    [Test]
    [Platform("Unix")]
    public void An_endless_file_is_refused([ValueSource(nameof(Readers))] string reader) =>
        Assert.That(Refusal(() => Read(reader, "/dev/zero")), Does.StartWith("/dev/zero").And.Contain("this is not a text file"));

    [Test]
    public void A_folder_is_no_file([ValueSource(nameof(Readers))] string reader)
    {
        Directory.CreateDirectory(FilePath);
        Assert.That(Refusal(() => Read(reader, FilePath)), Does.StartWith($"{FilePath}: this is a folder, not a file"));
    }

    [Test]
    public void A_folder_in_place_of_a_servers_settings_does_not_give_the_defaults()
    {
        var data = new DataDirectory(PathOf("data"));
        Directory.CreateDirectory(data.SettingsPath);
        Assert.That(Refusal(data.ReadSettings), Is.EqualTo($"{data.SettingsPath}: this is a folder, not a file"));
    }

    [Test]
    public void A_saved_run_may_have_comments_trailing_commas_and_long_lines()
    {
        Save("file", $"// ours\n{{\"note\": \"{new string('x', 70_000)}\",}}");
        Assert.That(Refusal(() => SavedRun.Read(FilePath)), Does.EndWith("it has neither's figures"));
    }

    private static ServerOptions Settings(string text) => SettingsFile.Read(TextSource.FromText("settings", text));

    private static object Read(string reader, string path) => reader switch
    {
        "settings" => SettingsFile.Read(TextSource.FromPath(path)),
        "venue" => VenueFiles.Read(path),
        "key" => ServerFlags.ReadKey(path),
        _ => SavedRun.Read(path),
    };

    private static string Refusal(Func<object> read) => Assert.Throws<InputException>(() => read()).Message;

    public sealed record Form(string Name, bool HasMark, string LineEnd)
    {
        public byte[] Of(string text) => (CodePagesEncodingProvider.Instance.GetEncoding(Name) ?? Encoding.GetEncoding(Name))
            .GetBytes((HasMark ? "\uFEFF" : "") + text.Replace("\n", LineEnd));
    }
}
