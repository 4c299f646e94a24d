import { Alert, Button, Group, Text } from '@mantine/core';
import { IconFileExport, IconPlugOff, IconSettings } from '@tabler/icons-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { Abas } from '@/admin/Abas';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { instant, money, number } from '@/shared/format';
import { useCan } from '@/shared/session';
import { ActionButton, Empty, Figures, Loaded, notify, Page, PageLink, Section } from '@/shared/ui';
import { Arquivos } from './Arquivos';
import { oQueAguarda } from './Aviso';
import { GerarArquivosDaCra, SincronizarComACra } from './cra.generated';
import { Lotes } from './Lotes';
import { Pendencias } from './Pendencias';
import { EstadoDoProtesto, type EstadoDoProtestoQuery } from './protestos.generated';
import { Titulos } from './Titulos';
import { Trabalho, type TrabalhoProps } from './Trabalho';

const AJUDA = [
  'As CDAs vão aos cartórios em uma remessa, pela CRA do estado. A confirmação traz o protocolo, e os retornos dizem se o título foi pago, protestado, retirado ou devolvido.',
  'Enquanto o título está no cartório, os seus débitos não aceitam guia, parcelamento nem cancelamento. O que é pago lá quita a dívida sozinho.',
  'Se a dívida é paga por uma guia antiga, ou suspensa, a desistência é pedida sozinha. Se é paga depois do protesto, saem a carta de anuência e a autorização de cancelamento.',
];

const SEGUNDOS_ENTRE_LEITURAS = 15;

type Resumo = EstadoDoProtestoQuery['resumoDoProtesto'];

function Fila({ resumo, onTrabalho }: { resumo: Resumo; onTrabalho: (trabalho: TrabalhoProps) => void }) {
  const gerar = useMutation(GerarArquivosDaCra);
  const aguardam = oQueAguarda(resumo);
  if (!useCan()('protestos.gerir') || !aguardam) return null;
  const comecar = async () =>
    onTrabalho({ id: (await gerar({ input: {} })).gerarArquivosDaCra.tarefa.id, titulo: 'Arquivos para a CRA' });
  return (
    <Alert color="blue" icon={<IconFileExport aria-hidden />}>
      <Group justify="space-between">
        <Text size="sm">A enviar à CRA: {aguardam}.</Text>
        <Confirm
          label="Gerar os arquivos"
          title="Gerar os arquivos para a CRA"
          size="xs"
          variant="filled"
          done="A geração começou."
          action={comecar}
        >
          {resumo.titulosAEnviar > 0 &&
            'Os títulos são conferidos de novo e atualizados até hoje. Os seus débitos ficam bloqueados, e os seus boletos são baixados. '}
          Leve os arquivos à CRA ainda hoje.
        </Confirm>
      </Group>
    </Alert>
  );
}

function Numeros({ noCartorio, protestados, pagoNoCartorio, aConferir, semResposta }: Resumo) {
  return (
    <Figures
      items={[
        { label: 'No cartório', value: number(noCartorio) },
        { label: 'Protestados', value: number(protestados) },
        { label: 'Pago em cartório', value: money(pagoNoCartorio) },
        { label: 'A conferir', value: number(aConferir), color: aConferir > 0 ? 'yellow' : undefined },
        {
          label: 'Sem resposta',
          value: number(semResposta),
          color: semResposta > 0 ? 'red' : undefined,
          note: semResposta > 0 && (
            <PageLink to="/protestos?situacao=SEM_RESPOSTA" inherit>
              Ver quais
            </PageLink>
          ),
        },
      ]}
    />
  );
}

export default function Protestos() {
  const gere = useCan()('protestos.gerir');
  const estado = useQuery(EstadoDoProtesto, {}, { every: SEGUNDOS_ENTRE_LEITURAS });
  const sincronizar = useMutation(SincronizarComACra);
  const [trabalhos, setTrabalhos] = useState<TrabalhoProps[]>([]);
  const acompanhar = (trabalho: TrabalhoProps) => setTrabalhos((anteriores) => [trabalho, ...anteriores]);
  const porWebService = estado.data?.ligacaoComACra?.canal === 'WEBSERVICE';
  const acoes = (
    <>
      {gere && estado.data?.ligacaoComACra && (
        <Button component={Link} to="/cdas">
          Escolher CDAs
        </Button>
      )}
      {gere && porWebService && (
        <ActionButton
          variant="default"
          action={() => sincronizar({}).then(() => notify('O envio e a busca vão começar.'))}
        >
          Sincronizar agora
        </ActionButton>
      )}
      <Button
        component={Link}
        to="/protestos/configuracao"
        variant="default"
        leftSection={<IconSettings size={18} aria-hidden />}
      >
        Configuração
      </Button>
    </>
  );
  return (
    <Page title="Protesto" help={AJUDA} actions={acoes}>
      <Loaded query={estado}>
        {({ ligacaoComACra: ligacao, resumoDoProtesto: resumo }) =>
          ligacao ? (
            <>
              {ligacao.erro && ligacao.faladaEm && (
                <Alert color="red" title={`A conversa com a CRA falhou em ${instant(ligacao.faladaEm)}`}>
                  {ligacao.erro}
                </Alert>
              )}
              <Numeros {...resumo} />
              {!porWebService && <Fila resumo={resumo} onTrabalho={acompanhar} />}
              {trabalhos.map((trabalho) => (
                <Trabalho key={trabalho.id} {...trabalho} />
              ))}
              <Abas
                abas={[
                  { label: 'Títulos', order: 1, content: <Titulos /> },
                  { label: 'A conferir', order: 2, content: <Pendencias /> },
                  { label: 'Lotes', order: 3, content: <Lotes /> },
                  { label: 'Arquivos', order: 4, content: <Arquivos onTrabalho={acompanhar} /> },
                ]}
              />
            </>
          ) : (
            <Section>
              <Empty icon={IconPlugOff} title="O protesto ainda não foi configurado">
                Firme o convênio com o instituto de protesto do estado (IEPTB). Depois, informe em “Configuração” o
                código de apresentante que ele der ao município.
              </Empty>
            </Section>
          )
        }
      </Loaded>
    </Page>
  );
}
