// Java's own client as it comes, which asks a plain-HTTP server for an upgrade to HTTP/2.
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

public class Piston {
    public static void main(String[] arguments) throws Exception {
        var body = HttpRequest.BodyPublishers.ofString("{\"bore\": \"4 in\", \"max_pressure\": 5}");
        var request = HttpRequest.newBuilder(URI.create(arguments[0] + "/v1/engine/piston"))
                .header("Content-Type", "application/json")
                .POST(body)
                .build();
        var client = HttpClient.newHttpClient();
        for (int call = 0; call < 2; call++) {
            System.out.println(client.send(request, HttpResponse.BodyHandlers.ofString()).body());
        }
    }
}
