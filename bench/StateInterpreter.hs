-- An interpreter for expressions and loops over a user-written State monad.
-- Arguments: 80000
import Control.Monad (ap, liftM, when)
import System.Environment (getArgs)

newtype State s a = State {runState :: s -> (a, s)}

instance Functor (State s) where
  fmap = liftM

instance Applicative (State s) where
  pure x = State (\s -> (x, s))
  (<*>) = ap

instance Monad (State s) where
  m >>= f = State $ \s -> case runState m s of
    (a, s') -> runState (f a) s'

get :: State s s
get = State (\s -> (s, s))

put :: s -> State s ()
put s = State (\_ -> ((), s))

data Op = Add | Sub | Mul | Mod | Less
data Expr = Lit Int | Var String | Bin Op Expr Expr
data Stmt = Assign String Expr | If Expr [Stmt] [Stmt] | While Expr [Stmt]

type Env = [(String, Int)]

apply :: Op -> Int -> Int -> Int
apply Add a b = a + b
apply Sub a b = a - b
apply Mul a b = a * b
apply Mod a b = a `mod` b
apply Less a b = if a < b then 1 else 0

eval :: Expr -> State Env Int
eval (Lit n) = return n
eval (Var name) = do
  env <- get
  case lookup name env of
    Just v -> return v
    Nothing -> error ("unbound variable " ++ name)
eval (Bin op l r) = do
  a <- eval l
  b <- eval r
  return (apply op a b)

exec :: Stmt -> State Env ()
exec (Assign name e) = do
  v <- eval e
  env <- get
  put ((name, v) : filter ((/= name) . fst) env)
exec (If c yes no) = do
  v <- eval c
  mapM_ exec (if v /= 0 then yes else no)
exec loop@(While c body) = do
  v <- eval c
  when (v /= 0) $ do
    mapM_ exec body
    exec loop

program :: Int -> [Stmt]
program n =
  [ Assign "i" (Lit 0)
  , Assign "hash" (Lit 1)
  , Assign "balance" (Lit 0)
  , While (Bin Less (Var "i") (Lit n))
      [ Assign "hash" (Bin Mod (Bin Add (Bin Mul (Var "hash") (Lit 31)) (Var "i")) (Lit 1000003))
      , If (Bin Mod (Var "hash") (Lit 3))
          [Assign "balance" (Bin Add (Var "balance") (Lit 1))]
          [Assign "balance" (Bin Sub (Var "balance") (Lit 2))]
      , Assign "i" (Bin Add (Var "i") (Lit 1))
      ]
  ]

main :: IO ()
main = do
  [arg] <- getArgs
  print (snd (runState (mapM_ exec (program (read arg))) []))
