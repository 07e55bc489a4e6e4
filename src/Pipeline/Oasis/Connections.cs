using System.Net;
using System.Net.Sockets;

namespace RseReports.Pipeline.Oasis;

internal static class Connections
{
    /// <summary>
    /// Every request has a connection of its own, and the pause is kept when connecting. That also covers the
    /// retries that .NET makes by itself when a server hangs up.
    /// </summary>
    public static SocketsHttpHandler For(FetchRequest request, Pacer pacer) => new()
    {
        AllowAutoRedirect = false,
        UseProxy = request.Proxy is not null || !request.BaseAddress.IsLoopback,
        Proxy = request.Proxy,
        DefaultProxyCredentials = CredentialCache.DefaultCredentials,
        PooledConnectionLifetime = TimeSpan.Zero,
        ConnectCallback = async (context, cancel) =>
        {
            // Signing in to a proxy takes a second connection, of which OASIS sees nothing.
            if (!pacer.IsAttemptOpen || IsDirect(context.DnsEndPoint, request.BaseAddress))
            {
                await pacer.StartAttemptAsync(cancel);
            }

            var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
            try
            {
                await socket.ConnectAsync(context.DnsEndPoint, cancel);
                return new NetworkStream(socket, ownsSocket: true);
            }
            catch
            {
                socket.Dispose();
                throw;
            }
        },
    };

    private static bool IsDirect(DnsEndPoint peer, Uri service) =>
        peer.Port == service.Port && peer.Host.Trim('[', ']') == service.IdnHost;
}
