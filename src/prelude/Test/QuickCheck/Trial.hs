-- | One run of a property on one input, and the smaller inputs to try if it fails.
module Test.QuickCheck.Trial where

import Control.Exception
import Test.QuickCheck.Gen

type AnException = SomeException

data Verdict = Passed | Discarded | Failed String (Maybe AnException)

-- | Which test cases are printed as they are tried.
data Verbosity = Quiet | Failures | Everything deriving (Eq, Ord)

data Outcome = Outcome
  { verdict :: Verdict
  , shouldPass :: Bool
  -- | Whether another test could turn out differently.
  , repeatable :: Bool
  , testLimit :: Maybe Int
  , verbosity :: Verbosity
  , testCase :: [String]
  -- | What to do, in order, once this is the smallest failure.
  , epilogue :: [Either String (IO ())]
  , onEveryFailure :: IO ()
  , caseLabels :: [String]
  , caseClasses :: [String]
  , caseTables :: [(String, String)]
  -- | The least share of a class, or of a value in a table.
  , requiredCoverage :: [((Maybe String, String), Double)]
  }

newtype Trial = Trial (IO (Outcome, [Trial]))

newtype Property = MkProperty {unProperty :: Gen Trial}

outcomeOf :: Verdict -> Outcome
outcomeOf result = Outcome result True False Nothing Quiet [] [] (return ()) [] [] [] []

concluded :: Verdict -> Property
concluded result = MkProperty (pure (Trial (return (outcomeOf result, []))))

hasFailed :: Outcome -> Bool
hasFailed outcome = case verdict outcome of
  Failed _ _ -> True
  _ -> False

-- | A message of several lines goes under the heading.
explain :: String -> AnException -> String
explain heading problem
  | '\n' `elem` message = unlines ((heading ++ ":") : map ("  " ++) (lines message))
  | otherwise = heading ++ ": '" ++ message ++ "'"
  where
    message = show problem

failedBy :: String -> AnException -> Verdict
failedBy heading problem = Failed (explain heading problem) (Just problem)

-- | Catches everything but an interruption.
recover :: IO a -> (AnException -> IO a) -> IO a
recover action handler = tryJust unlessInterrupt action >>= either handler return
  where
    unlessInterrupt problem = if fromException problem == Just UserInterrupt then Nothing else Just problem

discardMessage :: String
discardMessage = "DISCARD. You should not see this exception, it is internal to QuickCheck."

-- | An exception fails the test, unless it is an interruption or comes from @discard@.
runTrial :: Trial -> IO (Outcome, [Trial])
runTrial trial = attempt `recover` \problem -> case fromException problem of
  Just (ErrorCall message) | message == discardMessage -> return (outcomeOf Discarded, [])
  _ -> return (outcomeOf (failedBy "Exception" problem), [])
  where
    attempt = do
      Trial run <- evaluate trial
      result <- run
      result <$ evaluate (verdict (fst result))

-- | Changes the outcome of a trial and of all its shrinks.
mapTrial :: (Outcome -> Outcome) -> Trial -> Trial
mapTrial f trial = Trial (fmap (\(outcome, shrinks) -> (f outcome, map (mapTrial f) shrinks)) (runTrial trial))
