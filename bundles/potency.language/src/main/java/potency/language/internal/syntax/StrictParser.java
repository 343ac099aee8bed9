package potency.language.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import potency.language.StudyReader;
import potency.language.xtext.parser.antlr.CausalAntlrTokenFileProvider;
import potency.language.xtext.parser.antlr.internal.InternalCausalLexer;
import potency.language.xtext.parser.antlr.internal.InternalCausalParser;
import potency.language.xtext.services.CausalGrammarAccess;
import potency.model.CausalPackage;
import potency.model.StudyModel;

/**
 * The generated parser, stopped at its first error. It is wired by hand, since starting Xtext's
 * injector would take longer than all the rest of a small study's analysis.
 */
final class StrictParser extends InternalCausalParser {
  static final CausalGrammarAccess GRAMMAR = new CausalGrammarAccess(new BinaryGrammar());
  private static final AntlrTokenDefProvider TOKENS = new AntlrTokenDefProvider();
  private static final DefaultEcoreElementFactory ELEMENTS = new Elements();

  static {
    TOKENS.setAntlrTokenFileProvider(new CausalAntlrTokenFileProvider());
    ELEMENTS.setConverterService(new ValueConverter());
  }

  private final int length;
  private int nesting;
  private Failure failure;

  /**
   * Why a text does not parse.
   *
   * @param offset the start of the word that does not fit; the text's length if it ends too soon
   * @param expected the one word that had to come, if there is just one
   * @param tooDeep whether that word is a bracket past the limit of nesting
   */
  record Failure(int offset, Optional<String> expected, boolean tooDeep) {}

  /** The unlinked model, or else the failure. */
  record Result(Optional<StudyModel> model, Optional<Failure> failure) {}

  private StrictParser(XtextTokenStream tokens, int length) {
    super(tokens, GRAMMAR);
    this.length = length;
    setTokenTypeMap(TOKENS.getTokenDefMap());
    setSemanticModelBuilder(ELEMENTS);
  }

  static Result of(String text) {
    XtextTokenStream tokens = new XtextTokenStream(new StrictLexer(text), TOKENS);
    tokens.setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
    StrictParser parser = new StrictParser(tokens, text.length());
    try {
      StudyModel model = (StudyModel) parser.parse().getRootASTElement();
      return new Result(Optional.of(model), Optional.empty());
    } catch (RecognitionException | WrappedException stopped) {
      if (parser.failure == null) {
        throw new IllegalStateException(stopped);
      }
      return new Result(Optional.empty(), Optional.of(parser.failure));
    }
  }

  @Override
  protected void newLeafNode(Token token, EObject element) {
    String text = token.getText();
    if (text.equals(")") || text.equals("]")) {
      nesting--;
    } else if ((text.equals("(") || text.equals("[")) && ++nesting > StudyReader.MAX_NESTING) {
      throw stop(token, Optional.empty(), true);
    }
    super.newLeafNode(token, element);
  }

  @Override
  public void recover(IntStream input, RecognitionException cause) {
    throw stop(cause.token, Optional.empty(), false);
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream input, int type, BitSet follow) {
    Optional<String> expected =
        Optional.ofNullable(TOKENS.getTokenDefMap().get(type)).filter(name -> name.startsWith("'"));
    throw stop(getInput().LT(1), expected, false);
  }

  private IllegalArgumentException stop(Token token, Optional<String> expected, boolean tooDeep) {
    int offset = token.getType() == Token.EOF ? length : Tokens.wordOf(token).offset();
    failure = new Failure(offset, expected, tooDeep);
    return new IllegalArgumentException("The text does not parse.");
  }

  /** Xtext hides what it cannot lex from the parser, which would then go on past it. */
  private static final class StrictLexer extends InternalCausalLexer {
    StrictLexer(String text) {
      super(new ANTLRStringStream(text));
    }

    @Override
    public Token nextToken() {
      Token token = super.nextToken();
      if (token.getType() == Token.INVALID_TOKEN_TYPE) {
        token.setChannel(Token.DEFAULT_CHANNEL);
      }
      return token;
    }
  }

  private static final class Elements extends DefaultEcoreElementFactory {
    @Override
    protected Object getTokenAsStringIfPossible(Object value) {
      if (value instanceof AntlrDatatypeRuleToken token) {
        return token.getText();
      }
      return value instanceof Token token ? token.getText() : value;
    }
  }

  /** Loads the grammar with no resource set, so that nothing is registered globally. */
  private static final class BinaryGrammar extends GrammarProvider {
    BinaryGrammar() {
      super("potency.language.xtext.Causal", null);
    }

    @Override
    public Grammar getGrammar(Object requestor) {
      ResourceSet set = new ResourceSetImpl();
      set.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
      set.getPackageRegistry().put(CausalPackage.eNS_URI, CausalPackage.eINSTANCE);
      String path = "/potency/language/xtext/Causal.xtextbin";
      Resource resource =
          new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + path));
      set.getResources().add(resource);
      try (InputStream in = StrictParser.class.getResourceAsStream(path)) {
        resource.load(in, Map.of());
      } catch (IOException fault) {
        throw new UncheckedIOException(fault);
      }
      // A proxy that two threads resolved at once would race.
      EcoreUtil.resolveAll(resource);
      return (Grammar) resource.getContents().get(0);
    }
  }
}
