namespace RseReports.Pipeline.Oasis;

/// <summary>The outcome of an attempt, classified by its content as well as its status.</summary>
internal abstract record Reply
{
    public static Failed Throttled { get; } =
        new("OASIS throttled the requests (a longer --pause may help)") { IsTransient = true };

    public static Failed ProxyRefusal { get; } = new(
        "the proxy did not accept this user's credentials (status 407). Sign in to it, or set the environment variable "
        + "HTTPS_PROXY to http://user:password@proxy:port")
    {
        EndsRun = true,
    };

    /// <param name="Rows">Null once the reply has been recorded, since it is large.</param>
    /// <param name="Stamp">OASIS's download stamp, such as <c>20240405_16_14_51</c>.</param>
    public sealed record Data(ReplyRows? Rows, string? Stamp) : Reply;

    public sealed record NoData : Reply;

    public sealed record Failed(string Cause) : Reply
    {
        /// <summary>The rest of the cause. It may name the user's hosts, so it goes to the console only.</summary>
        public string Detail { get; init; } = "";

        public string FullCause => Cause + Detail;

        /// <summary>Whether the same request may succeed a little later.</summary>
        public bool IsTransient { get; init; }

        /// <summary>Whether a request for fewer days may succeed.</summary>
        public bool IsTooWide { get; init; }

        /// <summary>Whether OASIS does not know the report or its version, whatever the dates.</summary>
        public bool RefusesReport { get; init; }

        /// <summary>Whether the fault lies in the dates, and says nothing of other days.</summary>
        public bool RefusesDates { get; init; }

        /// <summary>Whether nothing came from OASIS itself.</summary>
        public bool IsUnanswered { get; init; }

        /// <summary>Whether no other request can succeed either.</summary>
        public bool EndsRun { get; init; }
    }
}
