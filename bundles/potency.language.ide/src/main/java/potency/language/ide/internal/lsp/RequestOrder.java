package potency.language.ide.internal.lsp;

import com.google.common.base.Throwables;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Refuses what comes before {@code initialize} or after {@code shutdown}, as the protocol asks. */
public final class RequestOrder implements Function<MessageConsumer, MessageConsumer> {
  private MessageConsumer replies;
  private boolean started;
  private boolean stopped;

  /** LSP4J wraps first the stream of outgoing messages, and then the taker of incoming ones. */
  @Override
  public MessageConsumer apply(MessageConsumer next) {
    if (!(next instanceof RemoteEndpoint)) {
      replies = next;
      return next;
    }
    return message -> {
      if (message instanceof RequestMessage request) {
        receive(request, next);
      } else if (!(message instanceof NotificationMessage note)
          || note.getMethod().equals("exit")
          || (started && !stopped)) {
        next.consume(message);
      }
    };
  }

  private void receive(RequestMessage request, MessageConsumer next) {
    boolean starts = request.getMethod().equals("initialize");
    if (stopped || (starts && started)) {
      refuse(
          request,
          ResponseErrorCode.InvalidRequest,
          stopped ? "The server has shut down." : "The server is initialised already.");
    } else if (!started && !starts) {
      refuse(request, ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.");
    } else {
      started = true;
      stopped = request.getMethod().equals("shutdown");
      next.consume(request);
    }
  }

  private void refuse(RequestMessage request, ResponseErrorCode code, String why) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(new ResponseError(code, why, null));
    replies.consume(response);
  }

  /**
   * The error for a request that threw. LSP4J's services throw for the methods that are not
   * written.
   */
  public static ResponseError error(Throwable failure) {
    return Throwables.getRootCause(failure) instanceof UnsupportedOperationException
        ? new ResponseError(
            ResponseErrorCode.MethodNotFound, "The server does not offer this.", null)
        : RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
  }
}
