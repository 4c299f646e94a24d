import { Anchor, Box, Text } from '@mantine/core';
import { useParams } from 'react-router';
import { AS_TYPED } from '@/admin/anotacoes/assunto';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DocumentoLink } from '@/shared/documentos';
import { date, instant } from '@/shared/format';
import { town } from '@/shared/town';
import { ActionButton, Facts, Page, Section, Status } from '@/shared/ui';
import {
  CertificarPublicacao,
  FixarNoticia,
  RetirarNoticia,
  VerNoticiaNaRedacao,
  type NoticiaNaRedacaoFragment,
} from './noticias.generated';
import { AJUDA, ESPECIES, SITUACOES, VOLTAR } from './palavras';
import { Redacao } from './Redacao';

interface Props {
  noticia: NoticiaNaRedacaoFragment;
}

function Acoes({ noticia: { id, titulo, fixada } }: Props) {
  const [fixar, retirar] = [useMutation(FixarNoticia), useMutation(RetirarNoticia)];
  return (
    <>
      <ActionButton variant="default" action={() => fixar({ input: { id, fixada: !fixada } })}>
        {fixada ? 'Deixar de fixar' : 'Fixar no alto'}
      </ActionButton>
      <Confirm
        label="Retirar"
        title={`Retirar “${titulo}”`}
        size="sm"
        variant="default"
        danger
        reason="Fica no registro. O público não o vê."
        done="Retirada do portal."
        action={(motivo) => retirar({ input: { id, motivo } })}
      >
        O texto e o PDF saem do portal agora, e não voltam. Aqui fica o registro do que foi publicado, e de quando.
      </Confirm>
    </>
  );
}

function Teor({ noticia: { texto, publicadaEm, destaqueAte, retiradaEm, motivo, arquivo } }: Props) {
  return (
    <Section>
      <Facts
        items={[
          { label: 'Publicação', value: publicadaEm && instant(publicadaEm) },
          { label: 'Na primeira página até', value: destaqueAte && date(destaqueAte) },
          { label: 'Retirada', value: retiradaEm && `${instant(retiradaEm)}: ${motivo}`, wide: true },
          {
            label: 'PDF',
            value: arquivo && (
              <Anchor href={arquivo.url} download inherit>
                {arquivo.nome}
              </Anchor>
            ),
          },
        ]}
      />
      <Text style={AS_TYPED}>{texto}</Text>
    </Section>
  );
}

function Prova({ noticia: { id, certidoes } }: Props) {
  const certificar = useMutation(CertificarPublicacao);
  return (
    <Section
      title="Prova da publicação"
      description="A certidão traz o texto, o período no portal e um código de verificação. Serve para juntar a um processo."
      actions={
        <ActionButton variant="default" action={() => certificar({ input: { id } })}>
          Emitir certidão
        </ActionButton>
      }
    >
      {certidoes.map((certidao) => (
        <DocumentoLink key={certidao.id} documento={certidao}>
          Certidão de {instant(certidao.emitidoEm)}
        </DocumentoLink>
      ))}
    </Section>
  );
}

function Pagina({ noticia }: Props) {
  const { id, titulo, especie, situacao, publicadaEm, retiradaEm } = noticia;
  const selado = especie === 'EDITAL' && publicadaEm !== null;
  const saiu = situacao === 'PUBLICADA' || (publicadaEm !== null && retiradaEm !== null && publicadaEm <= retiradaEm);
  return (
    <Box maw="56rem">
      <Page
        title={titulo}
        help={AJUDA}
        back={VOLTAR}
        subtitle={
          <>
            {ESPECIES[especie]} <Status of={SITUACOES[situacao]} />{' '}
            {situacao === 'PUBLICADA' && (
              <Anchor href={`/t/${town.slug}/noticias/${id}`} target="_blank" inherit>
                Ver no portal
              </Anchor>
            )}
          </>
        }
        actions={!retiradaEm && <Acoes noticia={noticia} />}
      >
        {selado || retiradaEm ? <Teor noticia={noticia} /> : <Redacao noticia={noticia} />}
        {selado && saiu && <Prova noticia={noticia} />}
      </Page>
    </Box>
  );
}

export default function Noticia() {
  const { id = '' } = useParams();
  return (
    <Registro
      query={useQuery(VerNoticiaNaRedacao, { id })}
      pick={({ noticia }) => noticia}
      titulos={['Publicação', 'Publicação não encontrada']}
    >
      {(noticia) => <Pagina key={noticia.id} noticia={noticia} />}
    </Registro>
  );
}
