import { Center } from '@mantine/core';
import { IconBuildingBank } from '@tabler/icons-react';
import { town } from '../town';

/** The town's crest, or a stand-in until it has one. Its name is always beside it, so it says nothing itself. */
export function Crest({ size }: { size: number }) {
  return (
    <Center w={size} h={size} bg="white" c="town.7" bdrs="md" flex="none">
      {town.brasao ? (
        <img
          src={size <= 48 ? `${town.brasao}?icone` : town.brasao}
          alt=""
          width={size * 0.84}
          height={size * 0.84}
          style={{ objectFit: 'contain' }}
        />
      ) : (
        <IconBuildingBank size={size * 0.62} stroke={1.6} aria-hidden />
      )}
    </Center>
  );
}
