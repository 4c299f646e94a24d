import { Alert, List, Text } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { AbrirComunicacao, type ComunicacaoInteiraFragment } from '@/shared/dte/dte.generated';
import { date } from '@/shared/format';
import { prazoPorExtenso } from '@/shared/processos';
import { useToday } from '@/shared/session';
import { Form, Section } from '@/shared/ui';

interface Props {
  comunicacao: ComunicacaoInteiraFragment;
  podeAbrir: boolean;
}

function Efeitos({ comunicacao }: Pick<Props, 'comunicacao'>) {
  const { contribuinte, decursoEm, prazo, bloqueiaPortal, exigeCertificado } = comunicacao;
  const hoje = useToday();
  const decorreu = decursoEm !== null && decursoEm < hoje;
  return (
    <List spacing="xs">
      <List.Item>
        {decorreu
          ? `O tempo para abrir acabou, e a ciência já vale desde ${date(decursoEm)}.`
          : `Ao abrir, ${contribuinte.nome} toma ciência hoje, ${date(hoje)}. Um termo registra quem abriu e a que horas.`}
      </List.Item>
      {prazo && (
        <List.Item>
          A partir da ciência corre o prazo de <strong>{prazoPorExtenso(prazo)}</strong>.
        </List.Item>
      )}
      {decursoEm && !decorreu && (
        <List.Item>
          Se ninguém a abrir até <strong>{date(decursoEm)}</strong>, ela se tem por lida nesse dia.
        </List.Item>
      )}
      {exigeCertificado && <List.Item>Só a abre quem entrou com certificado digital ou pelo gov.br.</List.Item>}
      {bloqueiaPortal && <List.Item>Os outros serviços do portal voltam assim que ela for aberta.</List.Item>}
    </List>
  );
}

/** Ciência is never given by following a link: the reader is told what opening does, and then chooses to. */
export function AntesDeAbrir({ comunicacao, podeAbrir }: Props) {
  const abrir = useMutation(AbrirComunicacao);
  return (
    <Section title="Antes de abrir">
      {comunicacao.exigeCiencia ? <Efeitos comunicacao={comunicacao} /> : <Text>Ninguém abriu esta mensagem.</Text>}
      {podeAbrir ? (
        <Form submit="Abrir e dar ciência" onSubmit={() => abrir({ input: { comunicacaoId: comunicacao.id } })} />
      ) : (
        <Alert color="yellow" role="note" title="A sua procuração não permite abri-la">
          Avise {comunicacao.contribuinte.nome}. Você poderá ler a mensagem depois que ela for aberta.
        </Alert>
      )}
    </Section>
  );
}
