-- Reads sums from standard input, one a line, with a parser monad of its own.
import Control.Applicative (Alternative (..))
import Data.Char (isDigit, isSpace)

newtype Parser a = Parser {runParser :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap f p = pure f <*> p

instance Applicative Parser where
  pure x = Parser (\input -> Just (x, input))
  pf <*> px = pf >>= \f -> px >>= pure . f

instance Monad Parser where
  p >>= f = Parser (\input -> runParser p input >>= \(x, rest) -> runParser (f x) rest)

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser (\input -> runParser p input <|> runParser q input)

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = Parser next
  where
    next (c : rest) | wanted c = Just (c, rest)
    next _ = Nothing

symbol :: Char -> Parser Char
symbol c = satisfy (== c)

chain :: Parser a -> Parser (a -> a -> a) -> Parser a
chain operand operator = operand >>= continue
  where
    continue left = (operator >>= \op -> operand >>= continue . op left) <|> pure left

expression :: Parser Integer
expression = chain term ((+) <$ symbol '+' <|> (-) <$ symbol '-')
  where
    term = chain factor ((*) <$ symbol '*')
    factor = read <$> some (satisfy isDigit) <|> symbol '(' *> expression <* symbol ')'

answer :: String -> String
answer line = case runParser expression (filter (not . isSpace) line) of
  Just (value, "") -> show value
  _ -> "cannot read " ++ show line

main :: IO ()
main = interact (unlines . map answer . lines)
