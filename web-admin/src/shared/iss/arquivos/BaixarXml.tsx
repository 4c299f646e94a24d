import { Button } from '@mantine/core';
import { IconFileTypeXml } from '@tabler/icons-react';
import { useQuery } from '../../api';
import { XmlDaNota } from './arquivos.generated';

export default function BaixarXml({ nfseId }: { nfseId: string }) {
  const xml = useQuery(XmlDaNota, { id: nfseId }).data?.nfse?.xml;
  if (!xml) return null;
  return (
    <Button component="a" href={xml} variant="default" leftSection={<IconFileTypeXml size={20} aria-hidden />}>
      Baixar XML
    </Button>
  );
}
