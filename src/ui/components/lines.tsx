import { Box, Text } from 'ink';
import type { ReactElement } from 'react';
import type { Line } from '../../markdown/blocks.ts';
import { paint, wantsColour } from '../../markdown/paint.ts';
import { truncate } from '../../markdown/wrap.ts';

const colour = wantsColour('stdout');

/** Lines that are already laid out, in a box of exactly this size. */
export function Lines({
  lines,
  width,
  height = lines.length,
}: {
  lines: Line[];
  width: number;
  height?: number;
}): ReactElement {
  return (
    <Box flexDirection="column" flexShrink={0} width={width} height={height}>
      {lines.slice(0, height).map((line, index) => (
        <Text key={index} wrap="truncate">
          {paint(truncate(line, width), colour) || ' '}
        </Text>
      ))}
    </Box>
  );
}
