-- | One run of a property on one input, and the smaller inputs to try if it fails.
module Test.QuickCheck.Trial where

import Control.Exception
import Test.QuickCheck.Gen

data Verdict = Passed | Discarded | Failed String (Maybe SomeException)

data Outcome = Outcome
  { verdict :: Verdict
  , shouldPass :: Bool
  -- | Whether another test could turn out differently.
  , repeatable :: Bool
  , testLimit :: Maybe Int
  , isVerbose :: Bool
  , testCase :: [String]
  -- | What to do, in order, once this is the smallest failure.
  , epilogue :: [Either String (IO ())]
  , onEveryFailure :: IO ()
  , caseLabels :: [String]
  , caseClasses :: [String]
  , caseTables :: [(String, String)]
  , requiredCoverage :: [(String, Double)]
  }

newtype Trial = Trial (IO (Outcome, [Trial]))

newtype Property = MkProperty {unProperty :: Gen Trial}

outcomeOf :: Verdict -> Outcome
outcomeOf result = Outcome result True False Nothing False [] [] (return ()) [] [] [] []

concluded :: Verdict -> Property
concluded result = MkProperty (pure (Trial (return (outcomeOf result, []))))

hasFailed :: Outcome -> Bool
hasFailed outcome = case verdict outcome of
  Failed _ _ -> True
  _ -> False

discardMessage :: String
discardMessage = "DISCARD. You should not see this exception, it is internal to QuickCheck."

-- | An exception fails the test, unless it is an interruption or comes from @discard@.
runTrial :: Trial -> IO (Outcome, [Trial])
runTrial trial = attempt `catch` \problem -> case (fromException problem, fromException problem) of
  (Just UserInterrupt, _) -> throwIO problem
  (_, Just (ErrorCall message)) | message == discardMessage -> return (outcomeOf Discarded, [])
  _ -> return (outcomeOf (Failed "Exception" (Just problem)), [])
  where
    attempt = do
      Trial run <- evaluate trial
      result <- run
      result <$ evaluate (verdict (fst result))

-- | Changes the outcome of a trial and of all its shrinks.
mapTrial :: (Outcome -> Outcome) -> Trial -> Trial
mapTrial f trial = Trial (fmap (\(outcome, shrinks) -> (f outcome, map (mapTrial f) shrinks)) (runTrial trial))
