using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Ante.Cluster.Links;

/// <summary>The one certificate and private key that a cluster's nodes share. Each end of a link must prove that it has them.</summary>
internal sealed class ClusterKey : IDisposable
{
    public const string FileName = "cluster.key";

    private const string Subject = "ante-cluster";

    private static readonly TextLimit Limit = new("a cluster's key", Characters: 16 << 10);

    private readonly X509Certificate2 certificate;
    private readonly SslStreamCertificateContext context;

    /// <exception cref="StorageException">The file is missing, or holds no key.</exception>
    public ClusterKey(string path)
    {
        if (!Path.Exists(path))
            throw new StorageException($"{path}: no such file. Copy it from another node, or make the first node with --seed.");

        try
        {
            var text = SavedText.Read(path, Limit).Text;

            // Windows does not do TLS with a key that was loaded from text.
            using var loaded = X509Certificate2.CreateFromPem(text, text);
            certificate = X509CertificateLoader.LoadPkcs12(loaded.Export(X509ContentType.Pkcs12), password: null);
        }
        catch (Exception problem) when (problem is CryptographicException or ArgumentException or TextException)
        {
            throw new StorageException($"{path}: the file does not hold a cluster's key. Copy it from another node.");
        }

        context = SslStreamCertificateContext.Create(certificate, additionalCertificates: null, offline: true);
    }

    public SslClientAuthenticationOptions AsCaller => new()
    {
        TargetHost = Subject,
        ClientCertificateContext = context,
        RemoteCertificateValidationCallback = IsOurs,
        CertificateChainPolicy = Offline,
        AllowTlsResume = false,
    };

    public SslServerAuthenticationOptions AsCalled => new()
    {
        ServerCertificateContext = context,
        ClientCertificateRequired = true,
        RemoteCertificateValidationCallback = IsOurs,
        CertificateChainPolicy = Offline,
        AllowTlsResume = false,
    };

    /// <summary>A stranger's certificate must not make a node fetch anything, or read the system's authorities.</summary>
    private X509ChainPolicy Offline => new()
    {
        TrustMode = X509ChainTrustMode.CustomRootTrust,
        CustomTrustStore = { certificate },
        RevocationMode = X509RevocationMode.NoCheck,
        DisableCertificateDownloads = true,
    };

    public static void CreateIfMissing(string path)
    {
        if (File.Exists(path))
            return;

        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var made = new CertificateRequest($"CN={Subject}", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddYears(100));
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        using (var file = new FileStream($"{path}.new", options))
        {
            file.Write(System.Text.Encoding.ASCII.GetBytes($"{made.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n"));
            file.Flush(flushToDisk: true);
        }

        File.Move($"{path}.new", path);
    }

    /// <summary>True for whatever a link can fail with.</summary>
    public static bool IsLinkFault(Exception problem) => problem is IOException or System.Net.Sockets.SocketException
        or AuthenticationException or OperationCanceledException or ObjectDisposedException or InvalidDataException;

    public void Dispose() => certificate.Dispose();

    private bool IsOurs(object sender, X509Certificate? shown, X509Chain? chain, SslPolicyErrors errors) =>
        shown is not null && shown.GetRawCertData().AsSpan().SequenceEqual(certificate.RawDataMemory.Span);
}
