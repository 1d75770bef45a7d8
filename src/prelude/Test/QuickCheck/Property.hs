-- | Properties, and the ways to combine them and to observe their test cases.
module Test.QuickCheck.Property
  ( Property, Testable (..), Discard (..), discard, (==>), (===), (=/=), total, (.&.), (.&&.), (.||.), conjoin, disjoin
  , forAll, forAllShrink, forAllShow, forAllShrinkShow, forAllBlind, forAllShrinkBlind, shrinking, noShrinking
  , ioProperty, idempotentIOProperty, counterexample, printTestCase, whenFail, whenFail', verbose, verboseShrinking
  , expectFailure, once, again, withMaxSuccess, mapSize, label, collect, classify, cover, tabulate, coverTable
  ) where

import Control.DeepSeq
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Gen
import Test.QuickCheck.Trial

infixr 0 ==>
infixr 1 .&., .&&., .||.
infix 4 ===, =/=

class Testable prop where
  property :: prop -> Property
  propertyForAllShrinkShow :: Gen a -> (a -> [a]) -> (a -> [String]) -> (a -> prop) -> Property
  propertyForAllShrinkShow gen smaller display body =
    forAllShrinkBlind gen smaller (\value -> foldr counterexample (property (body value)) (display value))

data Discard = Discard

instance Testable Discard where property _ = concluded Discarded
instance Testable () where property () = concluded Passed
instance Testable Bool where property holds = concluded (if holds then Passed else Failed "Falsified" Nothing)
instance Testable Property where property = id
instance Testable prop => Testable (Maybe prop) where property = maybe (property Discard) property
instance Testable prop => Testable (Gen prop) where property gen = again (MkProperty (gen >>= trials))

instance (Arbitrary a, Show a, Testable prop) => Testable (a -> prop) where
  property = forAllShrink arbitrary shrink

trials :: Testable prop => prop -> Gen Trial
trials = unProperty . property

-- | Builds a trial from properties that all get the same seed and size.
withSeed :: Testable prop => ((prop -> Trial) -> Trial) -> Property
withSeed build = MkProperty (MkGen (\seed size -> build (\prop -> unGen (trials prop) seed size)))

mapOutcome :: Testable prop => (Outcome -> Outcome) -> prop -> Property
mapOutcome f prop = MkProperty (mapTrial f <$> trials prop)

-- Quantifiers

shrinking :: Testable prop => (a -> [a]) -> a -> (a -> prop) -> Property
shrinking smaller start body = withSeed $ \trialOf ->
  let at value = Trial (fmap (\(outcome, inner) -> (outcome, map at (smaller value) ++ inner)) (runTrial (trialOf (body value))))
   in at start

noShrinking :: Testable prop => prop -> Property
noShrinking prop = MkProperty ((\trial -> Trial (fmap (\(outcome, _) -> (outcome, [])) (runTrial trial))) <$> trials prop)

forAllShrinkBlind :: Testable prop => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrinkBlind gen smaller body = property (fmap (\value -> shrinking smaller value body) gen)

forAllShrinkShow :: Testable prop => Gen a -> (a -> [a]) -> (a -> String) -> (a -> prop) -> Property
forAllShrinkShow gen smaller display body = forAllShrinkBlind gen smaller (\value -> counterexample (display value) (body value))

forAllShrink :: (Show a, Testable prop) => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrink gen smaller = forAllShrinkShow gen smaller show

forAll :: (Show a, Testable prop) => Gen a -> (a -> prop) -> Property
forAll gen = forAllShrink gen shrinkNothing

forAllShow :: Testable prop => Gen a -> (a -> String) -> (a -> prop) -> Property
forAllShow gen = forAllShrinkShow gen shrinkNothing

forAllBlind :: Testable prop => Gen a -> (a -> prop) -> Property
forAllBlind gen = forAllShrinkBlind gen shrinkNothing

-- Assertions

discard :: a
discard = errorWithoutStackTrace discardMessage

(==>) :: Testable prop => Bool -> prop -> Property
condition ==> prop = if condition then property prop else property Discard

(===), (=/=) :: (Eq a, Show a) => a -> a -> Property
a === b = let same = a == b in counterexample (show a ++ (if same then " == " else " /= ") ++ show b) same
a =/= b = let differ = a /= b in counterexample (show a ++ (if differ then " /= " else " == ") ++ show b) differ

total :: NFData a => a -> Property
total = property . rnf

idempotentIOProperty :: Testable prop => IO prop -> Property
idempotentIOProperty action = withSeed (\trialOf -> Trial (action >>= runTrial . trialOf))

ioProperty :: Testable prop => IO prop -> Property
ioProperty = noShrinking . idempotentIOProperty

-- Connectives

(.&.), (.&&.), (.||.) :: (Testable prop1, Testable prop2) => prop1 -> prop2 -> Property
a .&. b = property (oneof [pure (counterexample "LHS" a), pure (counterexample "RHS" b)])
a .&&. b = conjoin [property a, property b]
a .||. b = disjoin [property a, property b]

conjoin :: Testable prop => [prop] -> Property
conjoin props = again (MkProperty (foldr both (Trial (return (outcomeOf Passed, []))) <$> mapM trials props))
  where
    both first second = Trial $ do
      result@(outcome, _) <- runTrial first
      case verdict outcome of
        Failed _ _ -> return result
        Passed -> runTrial (mapTrial (observedBy outcome) second)
        Discarded -> fmap (\later -> if hasFailed (fst later) then later else result) (runTrial second)
    observedBy earlier later =
      later
        { caseLabels = caseLabels earlier ++ caseLabels later
        , caseClasses = caseClasses earlier ++ caseClasses later
        , caseTables = caseTables earlier ++ caseTables later
        , requiredCoverage = requiredCoverage earlier ++ requiredCoverage later
        }

disjoin :: Testable prop => [prop] -> Property
disjoin props = again (MkProperty (foldr either' (Trial (return (outcomeOf (Failed "" Nothing), []))) <$> mapM trials props))
  where
    either' first second = Trial $ do
      result@(outcome, _) <- runTrial first
      case verdict outcome of
        Failed why _ -> runTrial (mapTrial (alsoFailed why outcome) second)
        _ -> return result
    alsoFailed why earlier later = case verdict later of
      Failed why' problem ->
        later
          { verdict = Failed (if null why' then why else why ++ ", " ++ why') problem
          , testCase = testCase earlier ++ testCase later
          , epilogue = epilogue earlier ++ Left "" : epilogue later
          }
      _ -> later

-- How a property is run and reported

counterexample, printTestCase :: Testable prop => String -> prop -> Property
counterexample line =
  mapOutcome (\outcome -> outcome {testCase = line : testCase outcome, epilogue = Left line : epilogue outcome})
printTestCase = counterexample

whenFail, whenFail' :: Testable prop => IO () -> prop -> Property
whenFail action = mapOutcome (\outcome -> outcome {epilogue = Right action : epilogue outcome})
whenFail' action = mapOutcome (\outcome -> outcome {onEveryFailure = action >> onEveryFailure outcome})

verbose, verboseShrinking, expectFailure, once, again :: Testable prop => prop -> Property
verbose = mapOutcome (\outcome -> outcome {verbosity = Everything})
verboseShrinking = mapOutcome (\outcome -> outcome {verbosity = max Failures (verbosity outcome)})
expectFailure = mapOutcome (\outcome -> outcome {shouldPass = False})
once = mapOutcome (\outcome -> outcome {repeatable = False})
again = mapOutcome (\outcome -> outcome {repeatable = True})

withMaxSuccess :: Testable prop => Int -> prop -> Property
withMaxSuccess count = mapOutcome (\outcome -> outcome {testLimit = Just count})

mapSize :: Testable prop => (Int -> Int) -> prop -> Property
mapSize f = MkProperty . scale f . trials

-- Statistics. Names are evaluated within the test, so that an exception in one fails it.

label :: Testable prop => String -> prop -> Property
label name = name `deepseq` mapOutcome (\outcome -> outcome {caseLabels = name : caseLabels outcome})

collect :: (Show a, Testable prop) => a -> prop -> Property
collect = label . show

classify :: Testable prop => Bool -> String -> prop -> Property
classify applies name = names `deepseq` mapOutcome (\outcome -> outcome {caseClasses = names ++ caseClasses outcome})
  where
    names = [name | applies]

cover :: Testable prop => Double -> Bool -> String -> prop -> Property
cover share applies name = requiring [((Nothing, name), share)] . classify applies name

coverTable :: Testable prop => String -> [(String, Double)] -> prop -> Property
coverTable table shares = requiring [((Just table, value), share) | (value, share) <- shares]

requiring :: Testable prop => [((Maybe String, String), Double)] -> prop -> Property
requiring shares = mapOutcome (\outcome -> outcome {requiredCoverage = shares ++ requiredCoverage outcome})

tabulate :: Testable prop => String -> [String] -> prop -> Property
tabulate table values =
  (table, values) `deepseq` mapOutcome (\outcome -> outcome {caseTables = map (table,) values ++ caseTables outcome})
