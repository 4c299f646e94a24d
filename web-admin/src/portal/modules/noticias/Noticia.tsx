import { Button, Text } from '@mantine/core';
import { IconFileTypePdf } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { useQuery } from '@/shared/api';
import { instant } from '@/shared/format';
import { NotFound } from '@/shared/Screens';
import { isId, Loaded, Page, Section } from '@/shared/ui';
import { LerNoticiaPublicada, type LerNoticiaPublicadaQuery } from './publicadas.generated';

const COMO_ESCRITO = { whiteSpace: 'pre-line', overflowWrap: 'anywhere' } as const;
const INEXISTENTE = <NotFound what="Esta publicação não está no portal" />;

function Pagina({ noticiaPublicada: noticia }: LerNoticiaPublicadaQuery) {
  if (!noticia) return INEXISTENTE;
  const { especie, titulo, texto, publicadaEm, pdf, sha256, sha256DoPdf } = noticia;
  return (
    <Page
      title={titulo}
      subtitle={`${especie === 'EDITAL' ? 'Edital publicado' : 'Publicada'} em ${instant(publicadaEm)}`}
      back={{ to: '/noticias', label: 'Notícias e editais' }}
      help="Um edital não muda depois de publicado. Se precisar provar a publicação, peça a certidão à prefeitura."
    >
      <Section>
        <Text style={COMO_ESCRITO}>{texto}</Text>
        {pdf && (
          <Button
            component="a"
            href={pdf}
            download
            variant="default"
            leftSection={<IconFileTypePdf size={18} aria-hidden />}
          >
            Baixar o PDF
          </Button>
        )}
      </Section>
      {especie === 'EDITAL' && (
        <Text size="xs" c="dimmed" style={COMO_ESCRITO}>
          SHA-256 do título e do texto: {sha256}
          {sha256DoPdf && `\nSHA-256 do PDF: ${sha256DoPdf}`}
        </Text>
      )}
    </Page>
  );
}

export default function Noticia() {
  const { id = '' } = useParams();
  const query = useQuery(LerNoticiaPublicada, { id }, { enabled: isId(id) });
  return <Coluna>{isId(id) ? <Loaded query={query}>{(dados) => <Pagina {...dados} />}</Loaded> : INEXISTENTE}</Coluna>;
}
