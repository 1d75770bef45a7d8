-- Hand-written parser combinators, reading and evaluating a long arithmetic expression.
import Control.Applicative
import Data.Char (isDigit, isSpace)

newtype Parser a = Parser {parse :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap f p = Parser $ \s -> case parse p s of
    Nothing -> Nothing
    Just (a, rest) -> Just (f a, rest)

instance Applicative Parser where
  pure a = Parser $ \s -> Just (a, s)
  pf <*> pa = pf >>= \f -> fmap f pa

instance Monad Parser where
  p >>= f = Parser $ \s -> parse p s >>= \(a, rest) -> parse (f a) rest

instance Alternative Parser where
  empty = Parser (const Nothing)
  p <|> q = Parser $ \s -> parse p s <|> parse q s

satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = Parser $ \s -> case s of
  c : cs | ok c -> Just (c, cs)
  _ -> Nothing

symbol :: Char -> Parser Char
symbol c = satisfy (== c) <* many (satisfy isSpace)

data Expr = Number Int | Expr :+ Expr | Expr :* Expr

chain :: Parser a -> Parser (a -> a -> a) -> Parser a
chain p op = p >>= rest
  where
    rest a = (do f <- op; b <- p; rest (f a b)) <|> pure a

expr, term, factor :: Parser Expr
expr = chain term ((:+) <$ symbol '+')
term = chain factor ((:*) <$ symbol '*')
factor = Number . digits <$> some (satisfy isDigit) <* many (satisfy isSpace) <|> symbol '(' *> expr <* symbol ')'
  where
    digits = foldl (\n c -> 10 * n + fromEnum c - 48) 0

eval :: Expr -> Int
eval (Number n) = n
eval (a :+ b) = (eval a + eval b) `mod` 1000003
eval (a :* b) = eval a * eval b `mod` 1000003

source :: Int -> String
source 0 = "42"
source n = "(" ++ source (n - 1) ++ " + " ++ show n ++ ") * (" ++ source (n - 1) ++ ")"

main :: IO ()
main = print (fmap (eval . fst) (parse expr (source 14)))
