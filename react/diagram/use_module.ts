import { useEffect, useState } from "react";

/** A module that is loaded when it is first wanted, or why it could not be. */
export function useModule<Module>(
  isWanted: boolean,
  load: () => Promise<Module>,
): { module?: Module; error?: Error } {
  const [loaded, setLoaded] = useState<{ module?: Module; error?: Error }>({});
  useEffect(() => {
    if (!isWanted) return;
    load().then(
      (module) => setLoaded({ module }),
      (error) => setLoaded({ error }),
    );
  }, [isWanted]);
  return isWanted ? loaded : {};
}
