-- A stack machine in mtl's State monad, with a record as the state.
import Control.Monad.State

data Instruction = Push Int | Add | Mul | Dup | Swap | Pop | Mod Int | Repeat Int [Instruction]

data Machine = Machine {stack :: [Int], steps :: !Int} deriving (Show)

push :: Int -> State Machine ()
push x = x `seq` modify (\m -> m {stack = x : stack m})

pop :: State Machine Int
pop = do
  m <- get
  put m {stack = tail (stack m)}
  return (head (stack m))

run :: Instruction -> State Machine ()
run instruction = do
  modify' (\m -> m {steps = steps m + 1})
  case instruction of
    Push n -> push n
    Add -> liftM2 (+) pop pop >>= push
    Mul -> liftM2 (*) pop pop >>= push
    Dup -> pop >>= \x -> push x >> push x
    Swap -> do a <- pop; b <- pop; push a; push b
    Pop -> void pop
    Mod n -> pop >>= push . (`mod` n)
    Repeat n body -> replicateM_ n (mapM_ run body)

main :: IO ()
main = print (execState (mapM_ run program) (Machine [] 0))
  where
    program = [Push 2, Repeat 300 [Repeat 200 [Dup, Mul, Push 7, Swap, Add, Mod 1000003, Dup, Pop]]]
