import { Alert, Button, List, NativeSelect, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { count, instant, number } from '@/shared/format';
import { DateInput, Facts, FormDialog, PageLink } from '@/shared/ui';
import AvisoDeConvenio from '../cobranca/convenios/AvisoDeConvenio';
import { ConvenioQueEmite } from '../cobranca/convenios/convenios.generated';
import { Arquivos } from '../tarefas/Arquivos';
import { numerosDe } from '../tarefas/resumo';
import { ocupado, type Ano } from './andamento';
import { EmitirCarnes } from './iptu.generated';
import { Passo } from './Passo';

const VOLUMES = [100, 250, 500, 1000, 2000].map((carnes) => ({ value: String(carnes), label: number(carnes) }));

function ComBoletos() {
  const emissor = useQuery(ConvenioQueEmite, {}).data?.convenios.find(({ emite }) => emite);
  if (emissor?.modalidade !== 'BOLETO') return null;
  return (
    <Alert color="blue" role="note" title="Com boletos, são três passos">
      <List type="ordered" size="sm">
        <List.Item>Gere os carnês: os boletos são emitidos, mas ainda não saem em PDF.</List.Item>
        <List.Item>A tesouraria os registra no banco, pela remessa e o seu retorno. Pela API, basta esperar.</List.Item>
        <List.Item>Gere os carnês de novo: saem os que o banco registrou, e só então conta a notificação.</List.Item>
      </List>
    </Alert>
  );
}

function Imprimir({ ano: { exercicio, carnes }, onClose }: { ano: Ano; onClose: () => void }) {
  const emitir = useMutation(EmitirCarnes);
  const form = useForm({ initialValues: { postagem: '', porVolume: '250' } });
  return (
    <FormDialog
      title={`Imprimir os carnês de ${exercicio}`}
      form={form}
      submit="Gerar os carnês"
      onSubmit={({ postagem, porVolume }) =>
        emitir({ input: { exercicio, postagem: postagem || null, porVolume: Number(porVolume) } })
      }
      onClose={onClose}
    >
      <Text size="sm">
        Saem os carnês de todos os imóveis que ainda têm o que pagar, na ordem de entrega. Quem usa o DT-e recebe o seu
        por ele, sem papel.
        {carnes.emitidos > 0 &&
          ' Quem já tem carnê recebe os mesmos códigos, a menos que o saldo, o dono ou o convênio tenham mudado.'}
      </Text>
      <ComBoletos />
      <DateInput
        label="Dia da postagem"
        description="Vale como a notificação do lançamento. Em branco, conta o dia da primeira impressão."
        data-autofocus
        {...form.getInputProps('postagem')}
      />
      <NativeSelect label="Carnês em cada PDF" data={VOLUMES} {...form.getInputProps('porVolume')} />
    </FormDialog>
  );
}

function descricaoDe({ emitidos, pendentes }: Ano['carnes']): string {
  if (pendentes > 0)
    return `${count(pendentes, 'imóvel lançado ainda não tem', 'imóveis lançados ainda não têm')} carnê.`;
  if (emitidos > 0) return `${count(emitidos, 'imóvel tem', 'imóveis têm')} carnê.`;
  return 'Gera os PDFs, com código de barras e Pix, e os dados para a gráfica. Lance antes.';
}

export function PassoCarnes({ ano }: { ano: Ano }) {
  const { carnes, tarefas } = ano;
  const [imprimindo, setImprimindo] = useState(false);
  const ultima = tarefas.find((tarefa) => tarefa.carnes);
  const impressa = ultima?.estado === 'CONCLUIDA' ? ultima : undefined;
  const desfeita =
    impressa && tarefas.some(({ id, loteDesfeito }) => id > impressa.id && (loteDesfeito?.cancelados ?? 0) > 0);
  const { aguardandoBanco = 0, recusadosPeloBanco = 0 } = impressa?.carnes ?? {};
  const retidos = aguardandoBanco + recusadosPeloBanco;
  const possivel = carnes.emitidos + carnes.pendentes > 0;
  const falta =
    possivel && (carnes.pendentes + retidos > 0 || desfeita === true || (ultima !== undefined && !impressa));

  return (
    <Passo
      titulo="Imprimir os carnês"
      estado={falta ? 'agora' : possivel ? 'feito' : 'depois'}
      descricao={descricaoDe(carnes)}
      tarefa={ultima}
      acoes={
        possivel &&
        !ocupado(ano) && (
          <Button variant={falta ? 'filled' : 'default'} onClick={() => setImprimindo(true)}>
            {impressa && retidos === 0 ? 'Imprimir de novo' : 'Imprimir os carnês'}
          </Button>
        )
      }
    >
      <AvisoDeConvenio />
      {impressa && desfeita && (
        <Alert color="yellow">
          Um lote foi desfeito depois da impressão de {instant(impressa.criadaEm)}. Não distribua aqueles carnês.
        </Alert>
      )}
      {retidos > 0 && !desfeita && (
        <Alert
          color="yellow"
          role="note"
          title={`${count(retidos, 'carnê emitido ainda não saiu', 'carnês emitidos ainda não saíram')} em PDF`}
        >
          Só se imprime o que o banco registrou. Quando ele tiver respondido, imprima outra vez: os códigos serão os
          mesmos. <PageLink to="/boletos">Acompanhe na tela Boletos.</PageLink>
        </Alert>
      )}
      {impressa && !desfeita && (
        <>
          <Facts
            items={[
              { label: impressa.carnes?.carnes ? 'Impressos em' : 'Emitidos em', value: instant(impressa.criadaEm) },
              ...numerosDe(impressa),
            ]}
          />
          <Arquivos tarefaId={impressa.id} />
        </>
      )}
      {imprimindo && <Imprimir ano={ano} onClose={() => setImprimindo(false)} />}
    </Passo>
  );
}
