-- | Runs a property's tests, shrinks a failure, and reports.
module Test.QuickCheck.Test
  ( Args (..), Result (..), stdArgs, isSuccess, quickCheck, quickCheckWith, quickCheckResult, quickCheckWithResult
  , verboseCheck, verboseCheckWith, verboseCheckResult, verboseCheckWithResult
  ) where

import Control.DeepSeq (force)
import Control.Exception
import Control.Monad
import Data.IORef
import Data.List
import qualified Data.Map.Strict as Map
import Data.Map.Strict (Map)
import Data.Maybe (fromMaybe)
import Data.Set (Set)
import qualified Data.Set as Set
import Numeric (showFFloat)
import System.Random
import Test.QuickCheck.Gen
import Test.QuickCheck.Property
import Test.QuickCheck.Trial

data Args = Args
  {replay :: Maybe (QCGen, Int), maxSuccess :: Int, maxDiscardRatio :: Int, maxSize :: Int, chatty :: Bool, maxShrinks :: Int}
  deriving Show

data Result
  = Success
      { numTests :: Int, numDiscarded :: Int, labels :: Map [String] Int, classes :: Map String Int
      , tables :: Map String (Map String Int), output :: String }
  | GaveUp
      { numTests :: Int, numDiscarded :: Int, labels :: Map [String] Int, classes :: Map String Int
      , tables :: Map String (Map String Int), output :: String }
  | Failure
      { numTests :: Int, numDiscarded :: Int, numShrinks :: Int, numShrinkTries :: Int, numShrinkFinal :: Int
      , usedSeed :: QCGen, usedSize :: Int, reason :: String, theException :: Maybe AnException, output :: String
      , failingTestCase :: [String], failingLabels :: [String], failingClasses :: Set String }
  | NoExpectedFailure
      { numTests :: Int, numDiscarded :: Int, labels :: Map [String] Int, classes :: Map String Int
      , tables :: Map String (Map String Int), output :: String }
  deriving Show

stdArgs :: Args
stdArgs = Args {replay = Nothing, maxSuccess = 100, maxDiscardRatio = 10, maxSize = 100, chatty = True, maxShrinks = maxBound}

isSuccess :: Result -> Bool
isSuccess Success {} = True
isSuccess _ = False

quickCheck, verboseCheck :: Testable prop => prop -> IO ()
quickCheck = quickCheckWith stdArgs
verboseCheck = quickCheck . verbose

quickCheckWith, verboseCheckWith :: Testable prop => Args -> prop -> IO ()
quickCheckWith args = void . quickCheckWithResult args
verboseCheckWith args = quickCheckWith args . verbose

quickCheckResult, verboseCheckResult :: Testable prop => prop -> IO Result
quickCheckResult = quickCheckWithResult stdArgs
verboseCheckResult = quickCheckResult . verbose

quickCheckWithResult, verboseCheckWithResult :: Testable prop => Args -> prop -> IO Result
quickCheckWithResult args prop = do
  printed <- newIORef []
  let say line = evaluate (force line) >> modifyIORef printed (line :) >> when (chatty args) (putStrLn line)
  seed <- maybe initStdGen (return . fst) (replay args)
  result <- test args say (unProperty (property prop)) seed (Progress 0 0 0 [])
  transcript <- readIORef printed
  return result {output = unlines (reverse transcript)}
verboseCheckWithResult args = quickCheckWithResult args . verbose

-- | The outcomes are those of the tests that passed, latest first.
data Progress = Progress {passed, discarded, discardedLately :: !Int, outcomes :: [Outcome]}

type Say = String -> IO ()

-- | Sizes climb to the greatest and start again. A last, partial round climbs faster, and so does a run of discards.
sizeFor :: Args -> Progress -> Int
sizeFor Args {replay = Just (_, size)} (Progress 0 _ 0 _) = size
sizeFor Args {maxSize = top, maxSuccess = wanted} (Progress done _ lately _)
  | top <= 0 = 0
  | done >= wanted || done < wanted - wanted `mod` top = min top (done `mod` top + lately `div` 10)
  | otherwise = min top (done `mod` top * top `div` (wanted `mod` top) + lately `div` 10)

test :: Args -> Say -> Gen Trial -> QCGen -> Progress -> IO Result
test args say gen seed progress = do
  let (now, later) = split seed
      size = sizeFor args progress
  (outcome, shrinks) <- observe say (unGen gen now size)
  let wanted = fromMaybe (maxSuccess args) (testLimit outcome)
      continue stop finish further
        | stop || not (repeatable outcome) = finish further
        | otherwise = test args say gen later further
  case verdict outcome of
    Passed ->
      continue (passed progress + 1 >= wanted) (reportPass say (shouldPass outcome)) $
        progress {passed = passed progress + 1, discardedLately = 0, outcomes = outcome : outcomes progress}
    Discarded ->
      continue (discarded progress + 1 >= maxDiscardRatio args * max wanted (passed progress)) (reportGivingUp say) $
        progress {discarded = discarded progress + 1, discardedLately = discardedLately progress + 1}
    Failed _ _ -> minimise args say (Shrinks 0 0 0) outcome shrinks >>= reportFailure say progress seed size

observe :: Say -> Trial -> IO (Outcome, [Trial])
observe say trial = do
  result@(outcome, shrinks) <- runTrial trial
  when (verbosity outcome >= if hasFailed outcome then Failures else Everything) $ do
    say $ case verdict outcome of
      Passed -> "Passed:"
      Discarded -> "Skipped (precondition false):"
      Failed _ _ -> "Failed:"
    mapM_ (shown >=> say) (testCase outcome ++ [""])
  (result <$ when (hasFailed outcome) (onEveryFailure outcome))
    `recover` \problem -> return (outcome {verdict = failedBy "Exception running callback" problem}, shrinks)

-- | Showing a test case may itself throw.
shown :: String -> IO String
shown line = evaluate (force line) `recover` (return . explain "Exception thrown while showing test case")

-- | How many shrinks have worked, how many did not before the last that did, and how many have not since.
data Shrinks = Shrinks !Int !Int !Int

minimise :: Args -> Say -> Shrinks -> Outcome -> [Trial] -> IO (Shrinks, Outcome)
minimise args say counts@(Shrinks steps tries lately) failure candidates
  | steps + tries + lately >= maxShrinks args = return (counts, failure)
  | otherwise = join (fmap tryFirst (evaluate candidates) `recover` (return . stop))
  where
    stop problem = return (counts, failure {verdict = failedBy "Exception while generating shrink-list" problem})
    tryFirst [] = return (counts, failure)
    tryFirst (candidate : others) = observe say candidate >>= \(outcome, shrinks) ->
      if hasFailed outcome
        then minimise args say (Shrinks (steps + 1) (tries + lately) 0) outcome shrinks
        else minimise args say (Shrinks steps tries (lately + 1)) failure others

counted :: Int -> String -> String
counted count noun = show count ++ " " ++ noun ++ ['s' | count /= 1]

reportFailure :: Say -> Progress -> QCGen -> Int -> (Shrinks, Outcome) -> IO Result
reportFailure say progress seed size (Shrinks steps tries lately, outcome) = do
  let Failed why problem = verdict outcome
      tests = passed progress + 1
      opening = if shouldPass outcome then "*** Failed! " else "+++ OK, failed as expected. "
      after = "(after " ++ counted tests "test" ++ concat [" and " ++ counted steps "shrink" | steps > 0] ++ "):"
  mapM_ say (if '\n' `elem` why then (opening ++ after) : lines why else [opening ++ why ++ " " ++ after])
  mapM_ (either (shown >=> say) id) (epilogue outcome)
    `recover` \thrown -> mapM_ say ["*** Exception running callback: ", show thrown]
  cases <- mapM shown (testCase outcome) `recover` \_ -> return []
  return $
    if shouldPass outcome
      then
        Failure tests (discarded progress) steps tries lately seed size why problem "" cases (caseLabels outcome) $
          Set.fromList (caseClasses outcome)
      else summary Success progress {passed = tests}

reportPass :: Say -> Bool -> Progress -> IO Result
reportPass say expected progress
  | expected = summary Success progress <$ reportStatistics say ("+++ OK, passed " ++ count) progress
  | otherwise =
      summary NoExpectedFailure progress <$ reportStatistics say ("*** Failed! Passed " ++ count ++ " (expected failure)") progress
  where
    count = testCount progress

reportGivingUp :: Say -> Progress -> IO Result
reportGivingUp say progress =
  summary GaveUp progress <$ reportStatistics say ("*** Gave up! Passed only " ++ testCount progress ++ " tests") progress

testCount :: Progress -> String
testCount (Progress done skipped _ _) = counted done "test" ++ concat ["; " ++ show skipped ++ " discarded" | skipped > 0]

tally :: Ord a => [a] -> Map a Int
tally items = Map.fromListWith (+) (map (,1) items)

summary
  :: (Int -> Int -> Map [String] Int -> Map String Int -> Map String (Map String Int) -> String -> Result) -> Progress -> Result
summary result (Progress done skipped _ seen) =
  result done skipped (tally (map caseLabels seen)) (tally (concatMap (nub . caseClasses) seen)) byTable ""
  where
    byTable = Map.map tally (Map.fromListWith (++) [(table, [value]) | (table, value) <- concatMap caseTables seen])

reportStatistics :: Say -> String -> Progress -> IO ()
reportStatistics say opening progress = mapM_ say $ case paragraphs shares of
  [] -> paragraphs [[opening ++ "."], details]
  [single] -> paragraphs [[opening ++ " (" ++ dropWhile (== ' ') single ++ ")."], details]
  several -> paragraphs [(opening ++ ":") : several, details]
  where
    result = summary Success progress
    paragraphs = intercalate [""] . filter (not . null)
    shares = map (distribution (passed progress)) (classes result : map tally (transpose (map caseLabels (outcomes progress))))
    details = paragraphs (map table (Map.toList (tables result)) ++ [shortfalls])
    table (name, counts) = (name ++ " (" ++ show (sum counts) ++ " in total):") : distribution (sum counts) counts
    shortfalls =
      [ subject ++ percentage whole actual ++ " " ++ name ++ ", but expected " ++ percentage whole share
      | ((source, name), share) <- Map.toList (Map.fromListWith max (concatMap requiredCoverage (outcomes progress)))
      , let subject = maybe "Only " (\title -> "Table '" ++ title ++ "' had only ") source
            counts = maybe (classes result) (\title -> Map.findWithDefault Map.empty title (tables result)) source
            whole = maybe (passed progress) (const (sum counts)) source
            actual = shareOf whole (Map.findWithDefault 0 name counts)
      , actual < share
      ]

-- | One line for each value, the commonest first.
distribution :: Int -> Map String Int -> [String]
distribution whole counts = [padded count ++ " " ++ name | (name, count) <- sortOn (negate . snd) (Map.toList counts)]
  where
    padded count = [' ' | shareOf whole count < 10] ++ percentage whole (shareOf whole count)

shareOf :: Int -> Int -> Double
shareOf whole count = 100 * fromIntegral count / fromIntegral whole

-- | With as many decimal places as a single test can change.
percentage :: Int -> Double -> String
percentage whole share = showFFloat (Just (length (takeWhile (< whole) (iterate (* 10) 100)))) share "%"
